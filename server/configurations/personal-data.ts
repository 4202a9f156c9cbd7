import { eq } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { configurations } from "@/db/schema/configurations";
import { shares } from "@/db/schema/shares";
import { type Choice, choiceOf } from "@/lib/sheet/choice";
import type { Actor } from "../request/context";
import { type ShareLink, toShareLink } from "../shares/link";
import { choiceOfRow } from "./owned";

interface ExportedConfigurations {
  saved: { id: string; name: string; choice: Choice; createdAt: string; updatedAt: string }[];
  links: (ShareLink & { choice: Choice })[];
}

/** For "download my data". Deleting an account needs no counterpart: both tables follow their user by cascade. */
export async function exportConfigurations(
  db: Queryable,
  actor: Pick<Actor, "id">,
  now = new Date(),
): Promise<ExportedConfigurations> {
  const saved = await db
    .select()
    .from(configurations)
    .where(eq(configurations.ownerId, actor.id))
    .orderBy(configurations.createdAt);
  const links = await db.select().from(shares).where(eq(shares.makerId, actor.id)).orderBy(shares.createdAt);
  return {
    saved: saved.map((row) => ({
      id: row.id,
      name: row.name,
      choice: choiceOfRow(row),
      createdAt: row.createdAt.toISOString(),
      updatedAt: row.updatedAt.toISOString(),
    })),
    links: links.map((row) => ({ ...toShareLink(row, now), choice: choiceOf(row.sheet) })),
  };
}
