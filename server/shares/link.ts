import { getTableColumns } from "drizzle-orm";
import { shares } from "@/db/schema/shares";
import { publicUrl } from "../runtime/environment";

export type ShareState = "active" | "expired" | "revoked";

/** A link as its maker sees it. */
export interface ShareLink {
  id: string;
  url: string;
  name: string;
  nutCode: string;
  state: ShareState;
  createdAt: string;
  expiresAt: string | null;
  openCount: number;
  lastOpenedAt: string | null;
}

type LinkRow = Omit<typeof shares.$inferSelect, "sheet">;

const { sheet, ...allButSheet } = getTableColumns(shares);
export const linkColumns = allButSheet;

export function stateOf({ revokedAt, expiresAt }: Pick<LinkRow, "revokedAt" | "expiresAt">, now: Date): ShareState {
  if (revokedAt) return "revoked";
  return expiresAt && expiresAt <= now ? "expired" : "active";
}

export function toShareLink(row: LinkRow, now: Date): ShareLink {
  return {
    id: row.id,
    url: publicUrl(`/s/${row.token}`),
    name: row.name,
    nutCode: row.nutCode,
    state: stateOf(row, now),
    createdAt: row.createdAt.toISOString(),
    expiresAt: row.expiresAt?.toISOString() ?? null,
    openCount: row.openCount,
    lastOpenedAt: row.lastOpenedAt?.toISOString() ?? null,
  };
}
