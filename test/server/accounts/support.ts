import { randomUUID } from "node:crypto";
import { signIn } from "@/server/accounts/sign-in";
import { apiFor, contextFor } from "@/test/support/api";
import { testDatabase } from "@/test/support/database";

export const db = testDatabase();
export const visitor = apiFor(db, null);

export function newAddress() {
  return `${randomUUID()}@example.com`;
}

/** Signs in, and gives the API of that new session. */
export async function sessionOf({ email, password, code }, options = {}) {
  return apiFor(db, { sessionId: await signIn(contextFor(db, null, options), { email, password, code }) });
}

export async function signedUp(email = newAddress(), password = "the first password") {
  await visitor.account.signUp({ name: "Sample Buyer", email, password });
  return { email, password, api: await sessionOf({ email, password }) };
}

export function inMinutes(minutes: number) {
  return new Date(Date.now() + minutes * 60_000);
}
