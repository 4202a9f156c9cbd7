import { cookies } from "next/headers";
import { MAX_LINES } from "@/lib/quote/limits";
import { type Part, readPart, writePart } from "@/lib/quote/part";
import { usesSecureCookies } from "@/server/accounts/current-actor";

const COOKIE = "fuso-parts";
const MAX_AGE_S = 30 * 86_400;
/** Browsers drop a cookie of over 4,096 bytes without a word. */
const MOST_BYTES = 3800;

/** The parts collected for a request. They are in a cookie, so that a visitor can collect them before signing up. */
export async function readBasket(): Promise<Part[]> {
  const texts = (await cookies()).get(COOKIE)?.value.split("\n") ?? [];
  return [...new Set(texts)].flatMap((text) => readPart(text) ?? []).slice(0, MAX_LINES);
}

/** False, with nothing changed, if they do not fit. */
export async function writeBasket(parts: Part[]): Promise<boolean> {
  const texts = [...new Set(parts.map(writePart))];
  const value = texts.join("\n");
  if (texts.length > MAX_LINES || encodeURIComponent(value).length > MOST_BYTES) return false;
  const maxAge = parts.length > 0 ? MAX_AGE_S : 0;
  (await cookies()).set(COOKIE, value, { maxAge, httpOnly: true, sameSite: "lax", secure: usesSecureCookies() });
  return true;
}

export async function emptyBasket(): Promise<void> {
  if ((await readBasket()).length > 0) await writeBasket([]);
}
