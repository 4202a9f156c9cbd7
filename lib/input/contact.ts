import { z } from "zod";
import { contactTexts } from "./contact.texts";
import { problem, textUpTo } from "./index";

/** Text for one line, such as a name: line breaks become spaces. */
export function lineUpTo(maxLength: number): z.ZodString {
  return textUpTo(maxLength).overwrite((text) => text.replace(/\s+/g, " "));
}

export const nameSchema = lineUpTo(200).min(1);

// RFC 5322's dot-atom, at a domain name.
const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const EMAIL = new RegExp(`^${ATOM}(?:\\.${ATOM})*@(?:[a-z\\d][a-z\\d-]*\\.)+(?:[a-z]{2,}|xn--[a-z\\d-]+)$`);

export function withAsciiDomain(address: string): string {
  return address.replace(/(?<=@)[\p{L}\p{M}\p{N}.-]+$/u, (domain) =>
    /\P{ASCII}/u.test(domain) && URL.canParse(`http://${domain}`) ? new URL(`http://${domain}`).hostname : domain,
  );
}

/**
 * Addresses are kept and compared in lower case, and a domain with accents in its ASCII form. Some browsers send it so
 * and others do not, and one mailbox must be one account.
 */
export const emailSchema = textUpTo(254)
  .toLowerCase()
  .overwrite(withAsciiDomain)
  .check(z.email({ pattern: EMAIL }));

/** Empty is allowed: add `.min(1)` to require it. */
export const phoneSchema = lineUpTo(40).refine(
  (phone) => phone === "" || phone.replace(/\D/g, "").length >= 8,
  problem((locale) => contactTexts[locale].invalidPhone),
);
