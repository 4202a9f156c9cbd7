import { inEveryLanguage, type Localized } from "../i18n";
import { fieldErrors } from "../input";
import { taxIdSchema } from "../input/tax-id";
import type { Cell } from "../tables/column";
import { customerImportTexts } from "./import.texts";
import { type CustomerDetails, customerSchema, type Person, personSchema } from "./model";

/** What a row says of a customer. An empty cell says nothing, so it is absent from `details`. */
export interface CustomerRow {
  line: number;
  details: Partial<CustomerDetails>;
  people: Person[];
  /** False where the customer's own name stands in for a contact's. */
  namesPerson: boolean;
}

/** A row's fault, at the key of its column. */
export interface RowFault {
  column: string;
  message: Localized;
}

const [CPF_LENGTH, CNPJ_LENGTH] = [11, 14];
const EMPTY_MASK = /^[\s()./_-]+$/;
const SCIENTIFIC = /^\d(?:[.,]\d+)?e\+\d+$/i;

const joined = (separator: string, ...parts: string[]): string => parts.filter(Boolean).join(separator);

/** A spreadsheet drops a number's leading zeros. They are put back where the check digits leave one way to do it. */
function withLeadingZeros(taxId: string): string {
  const isValid = (id: string): boolean => taxIdSchema.safeParse(id).success;
  if (!/^\d{3,13}$/.test(taxId) || isValid(taxId)) return taxId;
  const [only, other] = [CPF_LENGTH, CNPJ_LENGTH].map((length) => taxId.padStart(length, "0")).filter(isValid);
  return only && !other ? only : taxId;
}

function addressOf(text: (key: string) => string): string {
  const street = joined(", ", text("address"), text("street_number"), text("complement"), text("district"));
  const postcode = text("postcode").replace(/^\d{7,8}$/, (digits) => digits.padStart(8, "0").replace(/...$/, "-$&"));
  return joined("\n", street, joined(", ", joined(" - ", text("city"), text("state")), postcode));
}

export function readRow(line: number, cells: ReadonlyMap<string, Cell>): CustomerRow | RowFault[] {
  const text = (key: string): string => String(cells.get(key) ?? "").replace(EMPTY_MASK, "");
  const taxIdColumn = !text("tax_id") && text("cpf") ? "cpf" : "tax_id";
  const phoneColumn = text("mobile") ? "mobile" : "phone";
  const rounded = [taxIdColumn, phoneColumn, "postcode"].filter((key) => SCIENTIFIC.test(text(key)));
  if (rounded.length > 0) {
    return rounded.map((column) => ({
      column,
      message: inEveryLanguage((locale) => customerImportTexts[locale].rounded(text(column))),
    }));
  }

  // An ERP's `Cliente` or `Empresa` may hold a code, and its `Contato` a phone.
  const numbered = ["company", "name", "contact"].filter((key) => text(key) && !/\p{L}/u.test(text(key)));
  if (numbered.length > 0) {
    return numbered.map((column) => ({
      column,
      message: inEveryLanguage((locale) => customerImportTexts[locale].notAName(text(column).slice(0, 40))),
    }));
  }

  const taxId = withLeadingZeros(text(taxIdColumn));
  const isCompany = text("contact") !== "" || taxId.replace(/[\s./-]/g, "").length === CNPJ_LENGTH;
  const company = text("company") || (isCompany && text("name")) || text("trade_name");
  const personsName = text("contact") || (text("name") === company ? "" : text("name"));
  if (!company && !personsName) {
    return [{ column: "company", message: inEveryLanguage((locale) => customerImportTexts[locale].noName) }];
  }

  const stated = {
    ...{ company, taxId, address: addressOf(text), paymentTerms: text("payment_terms") },
    ...{ freight: cells.get("freight"), discountPercent: cells.get("discount") },
  };
  const given = Object.entries(stated).filter(([, value]) => (value ?? "") !== "");
  const details = customerSchema.safeParse(Object.fromEntries(given));
  // Several addresses in one cell are several contacts.
  const [first = "", ...others] = text("email")
    .split(/\s*[;,]\s*|\s+\/\s+|\n/)
    .filter(Boolean);
  const people = [first, ...others].map((email, index) =>
    personSchema.safeParse({ name: personsName || company, email, phone: index === 0 ? text(phoneColumn) : "" }),
  );

  const columns: Record<string, string> = { taxId: taxIdColumn, paymentTerms: "payment_terms", phone: phoneColumn };
  const faults = [details, ...people]
    .flatMap(({ error }) => error?.issues ?? [])
    .map((issue) => {
      const field = issue.path.join(".");
      const message = inEveryLanguage((locale) => fieldErrors([issue], locale)[field] ?? "");
      return { column: columns[field] ?? field, message };
    });
  if (!details.success || faults.length > 0) return faults;
  return {
    line,
    details: Object.fromEntries(given.map(([key]) => [key, details.data[key as keyof CustomerDetails]])),
    people: people.flatMap(({ data }) => data ?? []),
    namesPerson: personsName !== "",
  };
}
