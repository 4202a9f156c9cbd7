import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { z } from "zod";
import { DEFAULT_SIZING_BUDGET } from "../request/budget";
import { Refusal } from "../request/refusal";

function defaultDataDir(): string {
  if (process.getuid?.() === 0) return "/var/lib/fuso";
  return join(process.env.XDG_DATA_HOME || join(homedir(), ".local", "share"), "fuso");
}

function urlSetting(protocol: RegExp, example: string): z.ZodOptional<z.ZodURL> {
  return z.url({ protocol, error: `an address such as ${example}` }).optional();
}

const PORT = "a whole number from 0 to 65535";
const SCALE = "a number over 0";
const BUDGET = "a whole number, or 0 for no limit";

const schema = z.object({
  PORT: z.coerce.number(PORT).int(PORT).min(0, PORT).max(65_535, PORT).default(3000),
  HOST: z.string().default("127.0.0.1"),
  APP_URL: urlSetting(/^https?$/, "https://fuso.example.com").refine(
    (url) => !url || !URL.canParse(url) || new URL(url).pathname === "/",
    "an address without a path",
  ),
  FUSO_DATA_DIR: z
    .string()
    .prefault(defaultDataDir)
    .transform((folder) => resolve(folder)),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "an address such as postgres://user:password@host:5432/fuso")
    // The driver would let it override the ISO dates that Fuso asks for.
    .overwrite((url) => url.replace(/(?<=[?&])datestyle=[^&]*&?/gi, "").replace(/[?&]$/, ""))
    .optional(),
  SMTP_URL: urlSetting(/^smtps?$/, "smtp://user:password@host:587"),
  AUTH_SECRET: z.string().optional(),
  FUSO_RATE_LIMIT_SCALE: z.coerce.number(SCALE).positive(SCALE).default(1),
  FUSO_SIZING_BUDGET: z.coerce.number(BUDGET).int(BUDGET).min(0, BUDGET).default(DEFAULT_SIZING_BUDGET),
  FUSO_WEBHOOK_ALLOW_PRIVATE: z.enum(["0", "1"], "0 or 1").optional(),
  FUSO_PROXY_HEADER: z
    .string()
    .regex(/^[\w-]+$/, "a header's name, such as X-Forwarded-For")
    .toLowerCase()
    .optional(),
});

/** The settings as the operator gave them. `environment()` has them once the launcher has filled the gaps. */
export type Settings = z.output<typeof schema>;

export function readSettings(variables: Record<string, string | undefined> = process.env): Settings {
  const parsed = schema.safeParse(Object.fromEntries(Object.entries(variables).filter(([, value]) => value !== "")));
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `${String(path[0])} must be ${message}.`);
  throw new Refusal("invalid", [...new Set(faults)].join(" "));
}

/** The address at which this machine reaches the server. */
export function localUrl({ HOST, PORT }: Settings): string {
  const host = HOST === "0.0.0.0" || HOST === "::" ? "127.0.0.1" : HOST;
  return `http://${host.includes(":") ? `[${host}]` : host}:${PORT}`;
}

export function appUrl(settings: Settings): string {
  return new URL(settings.APP_URL ?? localUrl(settings).replace("127.0.0.1", "localhost")).origin;
}
