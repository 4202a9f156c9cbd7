import { and, eq, gt, sql } from "drizzle-orm";
import { draftProgress } from "@/db/schema/catalog";
import type { Progress } from "@/lib/tables/steps";
import type { AdminContext } from "../request/context";
import { logFailure } from "../runtime/log";
import type { OnProgress } from "./pace";

const NOTE_EVERY_MS = 200;

/** Runs an admin's long task, and notes how far it is outside its transaction. A quick one notes nothing. */
export async function withProgress<Result>(
  ctx: AdminContext,
  work: (ctx: AdminContext & { onProgress: OnProgress }) => Promise<Result>,
): Promise<Result> {
  const { db, actor } = ctx;
  let latest: Progress = { stage: "opening", done: 0, total: 0 };
  let noted: Promise<unknown> | undefined;
  const note = async (): Promise<void> => {
    const values = { ...latest, at: sql`now()` };
    await db
      .insert(draftProgress)
      .values({ userId: actor.id, ...values })
      .onConflictDoUpdate({ target: draftProgress.userId, set: values });
  };
  const failed = (error: unknown): void => logFailure(error, "noting progress failed");
  const timer = setInterval(() => {
    noted = Promise.resolve(noted).then(note).catch(failed);
  }, NOTE_EVERY_MS);
  // A pass that is not counted leaves its stage's count where it was.
  const onProgress: OnProgress = (progress) => {
    if (progress.total > 0 || progress.stage !== latest.stage) latest = progress;
  };
  try {
    return await work({ ...ctx, onProgress });
  } finally {
    clearInterval(timer);
    await noted?.then(() => db.delete(draftProgress).where(eq(draftProgress.userId, actor.id))).catch(failed);
  }
}

/** Null while nothing runs. The note of an instance that died is soon too old to count. */
export async function readProgress({ db, actor }: AdminContext): Promise<Progress | null> {
  const { stage, done, total, userId, at } = draftProgress;
  const [progress] = await db
    .select({ stage, done, total })
    .from(draftProgress)
    .where(and(eq(userId, actor.id), gt(at, sql`now() - interval '10 seconds'`)));
  return progress ?? null;
}
