import { and, desc, eq } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { importMappings } from "@/db/schema/catalog";
import type { Lesson } from "@/lib/tables/import/remembered";
import type { TableName } from "@/lib/tables/rows";
import { sha256 } from "../runtime/secrets";

const MOST_RECALLED = 200;

/** The latest first. */
export async function readLessons(db: Queryable, table: TableName): Promise<Lesson[]> {
  const { lesson, tableName, usedAt } = importMappings;
  const rows = await db
    .select({ lesson })
    .from(importMappings)
    .where(eq(tableName, table))
    .orderBy(desc(usedAt))
    .limit(MOST_RECALLED);
  return rows.map((row) => row.lesson);
}

/** Replaces what was remembered for these headers. A mapping that changed nothing forgets it. */
export async function rememberLesson(db: Queryable, tableName: TableName, lesson: Lesson, usedAt: Date): Promise<void> {
  const headersHash = sha256(JSON.stringify(lesson.headers));
  await db
    .delete(importMappings)
    .where(and(eq(importMappings.tableName, tableName), eq(importMappings.headersHash, headersHash)));
  if (lesson.columns.length > 0) await db.insert(importMappings).values({ tableName, headersHash, lesson, usedAt });
}
