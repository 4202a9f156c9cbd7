import { codeKey } from "../catalog/lookup";
import { phoneWords, searchWords } from "../customers/search";
import type { QuoteDocument } from "./document";
import { codeOf } from "./item";

/** Codes and numbers are there with and without their punctuation, as people type both. */
export function wordsOfCodes(codes: readonly string[], texts: readonly string[] = []): string[] {
  const words = searchWords(
    [...texts, ...codes.flatMap((code) => [code, codeKey(code).replaceAll("/", "")])].join(" "),
  );
  // So that `2510` finds RFSW2510.
  return [...new Set([...words, ...words.flatMap((word) => word.match(/\D+|\d+/g) ?? [])])];
}

/** What finds a quote. */
export function wordsOfQuote({ number, customer, lines }: QuoteDocument): string[] {
  const { name, company, email, phone, taxId } = customer;
  const texts = [number, number.replace(/^\d+-0*/, ""), name, company, email, ...phoneWords(phone)];
  return wordsOfCodes([taxId, ...lines.map(codeOf)], [...texts, ...lines.map((line) => line.name)]);
}
