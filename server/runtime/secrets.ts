import { createHash, randomBytes } from "node:crypto";

/** 192 random bits, safe in a URL. */
export function randomSecret(): string {
  return randomBytes(24).toString("base64url");
}

export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("base64url");
}
