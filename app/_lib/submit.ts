import { refresh } from "next/cache";
import type { Locale } from "@/lib/i18n";
import { COUNT, type Measure } from "@/lib/quantities/measure";
import { typedValue } from "@/lib/quantities/read";
import type { Upload } from "@/server/quotes/attachments";
import { isProcedureError } from "@/server/trpc/errors";
import type { Api } from "@/server/trpc/router";
import { api, getDisplay } from "./api";
import type { FormState } from "./form-state";

export interface Submission {
  api: Api;
  locale: Locale;
  text: (name: string) => string;
  texts: (name: string) => string[];
  /** A count, unless the field's measure is given. NaN if it cannot be read, which the procedure refuses. */
  number: (name: string, measure?: Measure) => number;
  checked: (name: string) => boolean;
  /** Read to just past the limit, which the procedure refuses. Undefined where no file, or an empty one, was chosen. */
  file: (name: string, maxBytes: number) => Promise<Upload | undefined>;
}

async function uploadOf(entry: FormDataEntryValue | null, maxBytes: number): Promise<Upload | undefined> {
  if (!(entry instanceof File) || entry.size === 0) return undefined;
  const content = Buffer.from(await entry.slice(0, maxBytes + 1).arrayBuffer());
  return { name: entry.name.slice(-200), contentBase64: content.toString("base64") };
}

/**
 * The body of a server action. `work` redirects, or returns a confirmation to show, or nothing. A refusal comes back
 * to the form, each fault at the field that is named after its path in the procedure's input.
 */
export async function submit(data: FormData, work: (form: Submission) => Promise<unknown>): Promise<FormState> {
  const { locale } = await getDisplay();
  const texts = (name: string): string[] => data.getAll(name).filter((value) => typeof value === "string");
  const text = (name: string): string => texts(name)[0] ?? "";
  const number = (name: string, measure = COUNT): number => typedValue(text(name), measure, locale);
  const checked = (name: string): boolean => data.has(name);
  const file = (name: string, maxBytes: number): Promise<Upload | undefined> => uploadOf(data.get(name), maxBytes);
  try {
    const result = await work({ api: await api(), locale, text, texts, number, checked, file });
    refresh();
    return { done: true, message: typeof result === "string" ? result : undefined };
  } catch (error) {
    if (!isProcedureError(error)) throw error;
    const kept = [...data.keys()].filter((name) => !name.startsWith("$ACTION"));
    const values = Object.fromEntries(kept.map((name) => [name, /password/i.test(name) ? "" : text(name)]));
    return {
      message: error.plainMessage,
      fieldErrors: error.fieldErrors,
      values,
      signedOut: error.code === "UNAUTHORIZED",
    };
  }
}
