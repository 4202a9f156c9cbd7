import type { Database } from "@/db/client";
import { actorOfSession } from "@/server/accounts/current-actor";
import type { Context } from "@/server/request/context";
import { appRouter } from "@/server/trpc/router";

type Caller = { sessionId: string } | null;
type Options = Partial<Pick<Context, "now" | "locale" | "clientAddress" | "userAgent" | "onPage">>;

/** A request's context, in English unless told otherwise. The user's session and role are read from the database. */
export function contextFor(db: Database, user: Caller, options: Options = {}): Context {
  const { now = new Date(), locale = "en", clientAddress = "127.0.0.1" } = options;
  const currentActor = async () => user && actorOfSession(db, user.sessionId, now);
  return { ...options, db, now, locale, clientAddress, currentActor };
}

/** The API as this user calls it, or a visitor for `null`. Each call is a request of its own. */
export function apiFor(db: Database, user: Caller, options: Options = {}) {
  return appRouter.createCaller(() => contextFor(db, user, options));
}
