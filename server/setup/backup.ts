import { PassThrough, type Readable } from "node:stream";
import { dumpDatabase } from "@/db/backup/dump";
import { openConnection } from "@/db/client";
import { errorTexts } from "@/lib/i18n/errors.texts";
import { confirmIdentity, type Identity } from "../accounts/confirm-password";
import { recordAudit } from "../audit/record";
import type { AdminContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { database } from "../runtime/database";
import { environment } from "../runtime/environment";
import { log } from "../runtime/log";
import { readMarks, setMark } from "./marks";

const ALLOWED_FOR_MS = 5 * 60_000;

export async function readBackupState(ctx: AdminContext): Promise<{ lastAt: string | null; isAllowed: boolean }> {
  const { backup, backupAllowed: allowed } = await readMarks(ctx.db);
  return {
    lastAt: backup?.at.toISOString() ?? null,
    isAllowed: allowed?.subject === ctx.actor.sessionId && ctx.now.getTime() - allowed.at.getTime() < ALLOWED_FOR_MS,
  };
}

/** A backup holds everybody's data, so a browser that was left open is not enough. */
export async function allowBackup(ctx: AdminContext, identity: Identity): Promise<void> {
  await confirmIdentity(ctx, identity);
  await setMark(ctx.db, "backupAllowed", ctx.now, ctx.actor.sessionId);
}

/** What the route calls before `streamBackup`, as a procedure cannot answer with a stream of bytes. */
export async function beginBackup(ctx: AdminContext): Promise<void> {
  if (!(await readBackupState(ctx)).isAllowed) throw new Refusal("forbidden", errorTexts[ctx.locale].forbidden);
  await limitRate(ctx, "file");
  await recordAudit(ctx.db, ctx, "backup.downloaded", "");
}

/** The file that `fuso backup` writes. It has a connection of its own, which a slow download may hold for long. */
export function streamBackup(): Readable {
  const [sql, file, startedAt] = [openConnection(environment().DATABASE_URL), new PassThrough(), new Date()];
  void dumpDatabase(sql, file)
    .then(() => setMark(database(), "backup", startedAt))
    .catch((error: Error) => {
      log.warn("a backup's download did not finish");
      file.destroy(error);
    })
    .finally(() => sql.end({ timeout: 1 }));
  return file;
}
