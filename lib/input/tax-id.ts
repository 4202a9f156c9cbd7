import { cnpj, cpf } from "cpf-cnpj-validator";
import { contactTexts } from "./contact.texts";
import { problem, textUpTo } from "./index";

export const CPF_LENGTH = 11;

function isTaxId(id: string): boolean {
  return /^\d{11}$/.test(id) ? cpf.isValid(id) : /^[\dA-Z]{12}\d\d$/.test(id) && cnpj.isValid(id);
}

/** A CNPJ (which may hold letters) or a CPF, kept without punctuation. Empty is allowed: add `.min(1)` to require it. */
export const taxIdSchema = textUpTo(40)
  .overwrite((typed) => typed.replace(/[\s./-]/g, "").toUpperCase())
  .refine(
    (id) => id === "" || isTaxId(id),
    problem((locale) => contactTexts[locale].invalidTaxId),
  );

export function formatTaxId(id: string): string {
  if (id === "") return "";
  return id.length === CPF_LENGTH ? cpf.format(id) : cnpj.format(id);
}
