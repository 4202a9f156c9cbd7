import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { parseArgs } from "node:util";
import type { Database } from "@/db/client";
import { accountTexts } from "@/lib/accounts/texts";
import { DEFAULT_LOCALE } from "@/lib/i18n";
import { fieldErrors } from "@/lib/input";
import { emailSchema } from "@/lib/input/contact";
import { addUser, addUserInput } from "../accounts/add-user";
import { resetSecondFactor } from "../accounts/second-factor";
import { Refusal } from "../request/refusal";

export type WithDatabase = <T>(work: (db: Database) => Promise<T>) => Promise<T>;

const USAGE = `Usage: fuso user add --email E --name N --role customer|sales|admin (password on standard input)
       fuso user reset-second-factor --email E`;
const OPTIONS = { email: { type: "string" }, name: { type: "string" }, role: { type: "string" } } as const;

function readOptions(args: string[]): Partial<Record<keyof typeof OPTIONS, string>> {
  try {
    return parseArgs({ args, options: OPTIONS }).values;
  } catch (error) {
    throw new Refusal("invalid", `${error instanceof Error ? error.message : ""}\n${USAGE}`);
  }
}

/** The first line of standard input. At a terminal it asks, and does not echo. */
async function readPassword(): Promise<string> {
  const { stdin, stderr } = process;
  if (stdin.isTTY) stderr.write("Password: ");
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input: stdin, output: silence, terminal: stdin.isTTY });
  const first = await lines[Symbol.asyncIterator]().next();
  lines.close();
  if (stdin.isTTY) stderr.write("\n");
  return first.done ? "" : first.value;
}

async function add(args: string[], withDatabase: WithDatabase): Promise<void> {
  const parsed = addUserInput.safeParse({ ...readOptions(args), password: await readPassword() });
  if (!parsed.success) {
    const faults = Object.entries(fieldErrors(parsed.error.issues, "en")).map((fault) => fault.join(": "));
    throw new Refusal("invalid", [...faults, USAGE].join("\n"));
  }
  const user = parsed.data;
  // The user's mail starts in the default language, while commands speak English.
  await withDatabase((db) => addUser({ db, now: new Date(), locale: DEFAULT_LOCALE }, user)).catch((error: unknown) => {
    const faults = error instanceof Refusal ? error.fieldErrors : {};
    if ("password" in faults) throw new Refusal("invalid", accountTexts.en.commonPassword);
    throw "email" in faults ? new Refusal("conflict", `${user.email}: ${accountTexts.en.emailTaken}`) : error;
  });
  process.stdout.write(`Added ${user.email} as ${user.role}.\n`);
}

async function resetFactor(args: string[], withDatabase: WithDatabase): Promise<void> {
  const { data: email } = emailSchema.safeParse(readOptions(args).email);
  if (!email) throw new Refusal("invalid", USAGE);
  if (!(await withDatabase((db) => resetSecondFactor({ db, now: new Date() }, email)))) {
    throw new Refusal("notFound", `No account with the address ${email} has a second factor.`);
  }
  process.stdout.write(`${email} is signed out, and can sign in with the password alone.\n`);
}

export async function userCommand([verb, ...args]: string[], withDatabase: WithDatabase): Promise<void> {
  if (verb === "add") return add(args, withDatabase);
  if (verb === "reset-second-factor") return resetFactor(args, withDatabase);
  throw new Refusal("invalid", USAGE);
}
