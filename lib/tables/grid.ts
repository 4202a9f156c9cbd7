import type { CatalogEntry } from "../catalog/lookup";
import type { FieldErrors } from "../input";
import type { Cell } from "./column";
import type { Finding } from "./finding";

export const GRID_PAGE_SIZE = 150;
export const MAX_ROW_EDITS = 500;
export const MAX_KEYS_IN_VIEW = 2000;
export const GRID_FILTERS = ["all", "changed", "errors", "warnings"] as const;

/** A row of a draft as the grid gets it. */
export interface GridRow {
  key: string;
  name: string;
  /** Changes with any cell. An edit sends it back, to prove that it was made on the row as it now is. */
  stamp: string;
  cells: Record<string, Cell>;
  /** The published values of the cells that differ from them. Null for a row that is not published. */
  published: Record<string, Cell> | null;
  /** The nut that the row is, or prices. */
  drawn: Pick<CatalogEntry, "nut" | "series"> | null;
}

export interface RowEdit {
  /** The row to change. Without it, the edit adds one. */
  of?: { key: string; stamp: string };
  /** The key of the row that a new one starts from. */
  copyOf?: string;
  /** As typed, by column key. */
  cells: Record<string, string>;
  remove?: boolean;
}

export type EditResult =
  | { status: "saved"; row: GridRow }
  | { status: "removed" }
  | { status: "invalid"; errors: FieldErrors }
  /** Somebody changed the row meanwhile, or removed it. Their edit stands, and this one was not made. */
  | { status: "conflict"; theirs: GridRow | null; editedBy: string | null };

/** How the whole draft stands, and the findings on the rows in view. */
export interface DraftStatus {
  changedRows: number;
  errors: number;
  findings: Finding[];
}
