import { z } from "zod";
import { problem, textUpTo } from "@/lib/input";
import { lookTexts } from "@/lib/seller/look.texts";
import { MAX_LEGAL_TEXT_LENGTH } from "@/lib/seller/model";
import type { Context } from "../request/context";
import { notFound } from "../request/refusal";
import { readSeller } from "./settings";

const MOST_ORIGINS = 20;

/** It goes into a header, so nothing but a scheme, a plain host and a port passes. */
const originSchema = textUpTo(300).transform((text, ctx) => {
  const address = text.includes("://") ? text : `https://${text}`;
  const origin = URL.canParse(address) && !text.includes("@") ? new URL(address).origin : "";
  if (/^https?:\/\/[a-z\d.-]+(:\d+)?$/.test(origin)) return origin;
  ctx.addIssue({ code: "custom", ...problem((locale) => lookTexts[locale].badOrigin(text)) });
  return z.NEVER;
});

/** What is left out keeps its value. */
export const lookInput = z
  .object({
    accentColor: textUpTo(20)
      .toLowerCase()
      .refine(
        (color) => /^(#[\da-f]{6})?$/.test(color),
        problem((locale) => lookTexts[locale].badColor),
      ),
    privacyNotice: textUpTo(MAX_LEGAL_TEXT_LENGTH),
    termsOfSale: textUpTo(MAX_LEGAL_TEXT_LENGTH),
    embedOrigins: z
      .array(originSchema)
      .max(MOST_ORIGINS)
      .overwrite((origins) => [...new Set(origins)]),
  })
  .partial();

export const legalTextInput = z.object({ name: z.enum(["privacyNotice", "termsOfSale"]) });

export async function readLegalText(
  { db, locale }: Context,
  { name }: z.output<typeof legalTextInput>,
): Promise<string> {
  const text = (await readSeller(db))[name];
  if (text === "") throw notFound(locale);
  return text;
}
