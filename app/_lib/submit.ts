import { refresh } from "next/cache";
import type { Locale } from "@/lib/i18n";
import { COUNT, type Measure } from "@/lib/quantities/measure";
import { typedValue } from "@/lib/quantities/read";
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
  try {
    const result = await work({ api: await api(), locale, text, texts, number, checked: (name) => data.has(name) });
    refresh();
    return { done: true, message: typeof result === "string" ? result : undefined };
  } catch (error) {
    if (!isProcedureError(error)) throw error;
    const kept = [...data.keys()].filter((name) => !name.startsWith("$ACTION"));
    const values = Object.fromEntries(kept.map((name) => [name, /password/i.test(name) ? "" : text(name)]));
    return { message: error.plainMessage, fieldErrors: error.fieldErrors, values };
  }
}
