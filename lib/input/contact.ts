import { z } from "zod";
import { contactTexts } from "./contact.texts";
import { problem, textUpTo } from "./index";

/** Text for one line, such as a name: line breaks become spaces. */
export function lineUpTo(maxLength: number): z.ZodString {
  return textUpTo(maxLength).overwrite((text) => text.replace(/\s+/g, " "));
}

export const nameSchema = lineUpTo(200).min(1);

/** Addresses are kept and compared in lower case. */
export const emailSchema = textUpTo(254).toLowerCase().check(z.email());

/** Empty is allowed: add `.min(1)` to require it. */
export const phoneSchema = lineUpTo(40).refine(
  (phone) => phone === "" || phone.replace(/\D/g, "").length >= 8,
  problem((locale) => contactTexts[locale].invalidPhone),
);
