import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";
import { environment } from "../runtime/environment";

const CIPHER = "aes-256-gcm";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** One for each person, so that a sealed key opens in no other row. */
function wrappingKey(userId: string): Buffer {
  return Buffer.from(hkdfSync("sha256", environment().AUTH_SECRET, userId, "fuso second factor", 32));
}

/** An app's key cannot be hashed, so it is encrypted. Where the operator gives `AUTH_SECRET`, no backup opens it. */
export function sealKey(key: string, userId: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, wrappingKey(userId), nonce);
  return Buffer.concat([nonce, cipher.update(key), cipher.final(), cipher.getAuthTag()]).toString("base64url");
}

/** Null once `AUTH_SECRET` has changed. */
export function unsealKey(sealed: string, userId: string): string | null {
  const bytes = Buffer.from(sealed, "base64url");
  const decipher = createDecipheriv(CIPHER, wrappingKey(userId), bytes.subarray(0, NONCE_BYTES));
  decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
  const key = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
  try {
    return Buffer.concat([key, decipher.final()]).toString();
  } catch {
    return null;
  }
}
