import { hash, verify } from "@node-rs/argon2";
import { z } from "zod";
import { PASSWORD_LENGTH } from "@/lib/accounts/sign-in";
import { perProcess } from "../runtime/per-process";
import { randomSecret } from "../runtime/secrets";

export const newPasswordSchema = z.string().min(PASSWORD_LENGTH.min).max(PASSWORD_LENGTH.max);
export const typedPasswordSchema = z.string().min(1).max(PASSWORD_LENGTH.max);

/** Argon2id at the library's cost, which is OWASP's. Keyboards encode an accent in more than one way, hence NFKC. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize("NFKC"));
}

/** With no hash it checks a decoy, so that an unknown address takes as long as a known one. */
export async function matchesPassword(passwordHash: string | undefined, password: string): Promise<boolean> {
  const stored = passwordHash ?? (await perProcess("decoy password", () => hashPassword(randomSecret())));
  return verify(stored, password.normalize("NFKC"));
}
