import { desc, eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { outbox } from "@/db/schema/mail";

/** The mail that waits for an address, newest first. No worker runs unless a test starts one. */
export function queuedMail(db: Database, to: string) {
  return db.select().from(outbox).where(eq(outbox.recipient, to)).orderBy(desc(outbox.queuedAt));
}

export function tokenOf(link: string) {
  return new URL(link).searchParams.get("token");
}

/** The token of the last link to this path that was mailed to an address. */
export async function mailedToken(db: Database, to: string, path: string) {
  const links = (await queuedMail(db, to)).map(({ body }) => body.action.url);
  return tokenOf(links.find((link) => new URL(link).pathname === path));
}
