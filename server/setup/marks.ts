import type { Queryable } from "@/db/client";
import { setupMarks } from "@/db/schema/setup";

type Mark = typeof setupMarks.$inferSelect;

export async function setMark(db: Queryable, name: Mark["name"], at: Date, subject = ""): Promise<void> {
  await db
    .insert(setupMarks)
    .values({ name, at, subject })
    .onConflictDoUpdate({ target: setupMarks.name, set: { at, subject } });
}

export async function readMarks(db: Queryable): Promise<Partial<Record<Mark["name"], Mark>>> {
  return Object.fromEntries((await db.select().from(setupMarks)).map((mark) => [mark.name, mark]));
}
