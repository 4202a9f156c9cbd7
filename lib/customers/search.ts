import type { CustomerDetails, Person } from "./model";

/** Runs of letters and digits, without case or accents. */
export function searchWords(text: string): string[] {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return [...new Set(plain.match(/[\p{L}\d]{1,60}/gu))];
}

/** People type a number with or without its country, its area code and its punctuation. */
export function phoneWords(phone: string): string[] {
  const digits = phone.replace(/\D/g, "");
  return [phone, digits, ...[11, 10, 9, 8].map((length) => digits.slice(-length))];
}

/** A CNPJ or CPF whole, and in the pieces that its punctuation makes. */
function taxIdWords(taxId: string): string[] {
  const pieces = taxId.length === 11 ? /^(...)(...)(...)(..)$/ : /^(..)(...)(...)(....)(..)$/;
  return [taxId, ...(pieces.exec(taxId)?.slice(1) ?? [])];
}

export function wordsOfCustomer({ company, taxId }: CustomerDetails, people: readonly Person[]): string[] {
  const ofPeople = people.flatMap(({ name, email, phone }) => [name, email, ...phoneWords(phone)]);
  return searchWords([company, ...taxIdWords(taxId), ...ofPeople].join(" "));
}
