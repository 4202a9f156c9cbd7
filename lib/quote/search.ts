import { codeKey } from "../catalog/lookup";
import type { QuoteDocument } from "./document";

/** Runs of letters and digits, without case or accents. */
export function searchWords(text: string): string[] {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return [...new Set(plain.match(/[\p{L}\d]{1,60}/gu))];
}

/** What finds a quote. Codes and numbers are there with and without their punctuation, as people type both. */
export function wordsOfQuote({ number, customer, lines }: QuoteDocument): string[] {
  const { name, company, email, taxId } = customer;
  const codes = [taxId, ...lines.map(({ sheet }) => sheet.nut.code)].flatMap((code) => [
    code,
    codeKey(code).replace("/", ""),
  ]);
  const names = lines.map((line) => line.name);
  const words = searchWords(
    [number, number.replace(/^\d+-0*/, ""), name, company, email, ...codes, ...names].join(" "),
  );
  // So that `2510` finds RFSW2510.
  return [...new Set([...words, ...words.flatMap((word) => word.match(/\D+|\d+/g) ?? [])])];
}
