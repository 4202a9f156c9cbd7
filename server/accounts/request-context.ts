import { displayFromCookies } from "@/lib/quantities/preferences";
import type { Actor, Context } from "../request/context";
import { database } from "../runtime/database";
import { actorOfRequest, keyIn } from "./current-actor";

// Set by our HTTP server on every request, over whatever the client sent.
export const CLIENT_ADDRESS_HEADER = "x-fuso-client-address";
export const REQUEST_PATH_HEADER = "x-fuso-path";

export function requestContext(headers: Headers): Context {
  const db = database();
  const now = new Date();
  let actor: Promise<Actor | null> | undefined;
  return {
    db,
    now,
    locale: displayFromCookies(headers.get("cookie")).locale,
    clientAddress: headers.get(CLIENT_ADDRESS_HEADER) ?? "unknown",
    userAgent: headers.get("user-agent") ?? undefined,
    sentKey: keyIn(headers) !== undefined,
    currentActor: () => (actor ??= actorOfRequest(db, headers, now)),
  };
}
