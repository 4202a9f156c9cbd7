import { inEveryLanguage } from "../i18n";
import { type FileFinding, fileError } from "../tables/import/fault";
import { mapInSteps, type Steps } from "../tables/steps";
import { wordKey } from "../tables/words";
import { customerImportTexts } from "./import.texts";
import { type CustomerDetails, customerSchema, isAnotherCustomer, MAX_CONTACTS, type Person } from "./model";
import { internationalNumber } from "./phone";
import type { CustomerRow } from "./read-row";

export interface KnownPerson extends Person {
  id?: string;
  account?: "verified" | "unverified" | null;
}

/** A customer as the import leaves it. Without an `id` it is new. */
export interface Gathered {
  id?: string;
  details: CustomerDetails;
  people: KnownPerson[];
}

type Detail = keyof CustomerDetails;
type Wording = (texts: (typeof customerImportTexts)["en"]) => string;

const COLUMNS: Partial<Record<Detail, string>> = { paymentTerms: "payment_terms", discountPercent: "discount" };

const mailboxKey = ({ name, email }: Person): string => `${email} ${wordKey(name)}`;
const phoneKey = (phone: string): string => internationalNumber(phone) ?? phone.replace(/\D/g, "");

/**
 * What a customer is known by, the surest first. Anybody can open an account and type another's CNPJ or name, so a
 * record that holds only accounts is known by their verified addresses alone, and never gets that other's terms.
 */
function keysOf({ taxId, company }: Partial<CustomerDetails>, people: KnownPerson[]): string[] {
  const emails = people.flatMap(({ email, account }) => (email && account !== "unverified" ? `email ${email}` : []));
  if (people.length > 0 && people.every(({ account }) => account)) return emails;
  const callers = people.map(({ name, phone, email }) => `person ${wordKey(name)} ${phoneKey(phone) || email}`);
  return [...(taxId ? [`taxId ${taxId}`] : []), ...emails, ...(company ? [`company ${wordKey(company)}`] : callers)];
}

function withPerson(people: KnownPerson[], person: Person, namesPerson: boolean, named: Set<string>): KnownPerson[] {
  const { name, email, phone } = person;
  if (!namesPerson && !email && !phone && people.length > 0) return people;
  const isAlike = (other: KnownPerson): boolean =>
    wordKey(other.name) === wordKey(name) ||
    (!namesPerson && phone !== "" && phoneKey(other.phone) === phoneKey(phone));
  // Colleagues may share a mailbox, so one whom this file names is not written over.
  const sharing = people.filter((other) => email !== "" && other.email === email);
  const same =
    sharing.find(isAlike) ??
    sharing.find((other) => !namesPerson || !named.has(mailboxKey(other))) ??
    people.find((other) => isAlike(other) && (!email || !other.email));
  if (!same) return [...people, person];
  const updated = {
    ...same,
    name: namesPerson ? name : same.name,
    email: email || same.email,
    phone: phone || same.phone,
  };
  return people.with(people.indexOf(same), updated);
}

/** Lays a file's rows over the known customers. Returns each one that a row names, with its first line. */
export function* gather(
  known: readonly Gathered[],
  rows: readonly CustomerRow[],
): Steps<{ customers: (Gathered & { line: number })[]; findings: FileFinding[] }> {
  const index = new Map<string, Set<Gathered>>();
  const enter = (customer: Gathered): void => {
    for (const key of keysOf(customer.details, customer.people))
      index.set(key, (index.get(key) ?? new Set()).add(customer));
  };
  yield* mapInSteps("comparing", known, (customer) => enter({ ...customer }));

  const stated = new Map<Gathered, CustomerRow[]>();
  const named = new Set(rows.flatMap(({ people, namesPerson }) => (namesPerson ? people.map(mailboxKey) : [])));
  const findings: FileFinding[] = [];
  yield* mapInSteps("comparing", rows, (row) => {
    const { line, details } = row;
    const leaveOut = (rule: string, wording: Wording, column?: string): void => {
      const message = inEveryLanguage((locale) => wording(customerImportTexts[locale]));
      const severity = rule === "bareRow" ? "warning" : "error";
      findings.push({ ...fileError(rule, { line, column: column ?? null }, message), severity });
    };
    const found = keysOf(details, row.people)
      .flatMap((key) => [...(index.get(key) ?? [])])
      .find((customer) => !isAnotherCustomer(customer.details, details));
    // Such are titles, footnotes and totals too.
    const isBare = !details.taxId && !details.address && row.people.every(({ email, phone }) => !email && !phone);
    if (!found && isBare) return leaveOut("bareRow", (t) => t.bare(details.company ?? row.people[0]?.name ?? ""));

    const customer = found ?? { details: customerSchema.parse({}), people: [] };
    const earlier = stated.get(customer) ?? [];
    for (const key of ["address", "paymentTerms", "freight", "discountPercent"] as const) {
      const other = key in details && earlier.find((each) => key in each.details && each.details[key] !== details[key]);
      if (other) return leaveOut("disagrees", (t) => t.disagrees(other.line), COLUMNS[key] ?? key);
    }
    const people = row.people.reduce((all, person) => withPerson(all, person, row.namesPerson, named), customer.people);
    if (people.length > MAX_CONTACTS) return leaveOut("tooManyContacts", (t) => t.tooManyContacts(MAX_CONTACTS));
    Object.assign(customer, { details: { ...customer.details, ...details }, people });
    // A repeated row adds nothing to compare with, and thousands of them must not be compared with each other.
    const saysMore = Object.keys(details).some((key) => !earlier.some((each) => key in each.details));
    if (saysMore || earlier.length === 0) stated.set(customer, [...earlier, row]);
    enter(customer);
  });
  return { customers: [...stated].map(([customer, [first]]) => ({ ...customer, line: first?.line ?? 0 })), findings };
}
