import { z } from "zod";
import { perProcess } from "./per-process";

const schema = z.object({
  APP_URL: z.url(),
  AUTH_SECRET: z.string().min(1),
  DATABASE_URL: z.string().min(1),
  FUSO_DATA_DIR: z.string().min(1),
  FUSO_PROXY_HEADER: z.string().optional(),
  FUSO_RATE_LIMIT_SCALE: z.coerce.number().positive().default(1),
  FUSO_WEBHOOK_ALLOW_PRIVATE: z.string().default("0"),
  SMTP_URL: z.string().optional(),
});

export type Environment = z.output<typeof schema>;

/** The settings of the running product, after the launcher has filled in those that were left out. */
export function environment(): Environment {
  return perProcess("environment", () => schema.parse(process.env));
}

/** Fills in the settings. Child processes and threads inherit them. */
export function setEnvironment(values: Partial<Environment>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) Reflect.deleteProperty(process.env, name);
    else process.env[name] = String(value);
  }
  Object.assign(environment(), { SMTP_URL: undefined }, schema.parse(process.env));
}

/** The public address of a path, for links that leave the site. */
export function publicUrl(path: string): string {
  return new URL(path, environment().APP_URL).href;
}
