import { parseArgs } from "node:util";
import { emailSchema } from "@/lib/input/contact";
import { addKey, newKeyInput } from "../accounts/api-keys";
import { Refusal } from "../request/refusal";
import { log } from "../runtime/log";
import type { WithDatabase } from "./user";

const USAGE = "Usage: fuso key add --email E --name N [--read-only]";
const OPTIONS = { email: { type: "string" }, name: { type: "string" }, "read-only": { type: "boolean" } } as const;

/** Standard output gets the key and nothing else, for a script to capture. */
export async function keyCommand([verb, ...args]: string[], withDatabase: WithDatabase): Promise<void> {
  const { values } = parseArgs({ args, options: OPTIONS });
  const { data } = newKeyInput.extend({ email: emailSchema }).safeParse({ ...values, readOnly: values["read-only"] });
  if (verb !== "add" || !data) throw new Refusal("invalid", USAGE);
  log.level = "silent";
  const key = await withDatabase((db) => addKey(db, data.email, data));
  if (!key) throw new Refusal("notFound", `No active account has the address ${data.email}.`);
  process.stdout.write(`${key}\n`);
}
