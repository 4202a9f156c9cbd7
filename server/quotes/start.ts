import { z } from "zod";
import { type Contact, contactSchema, optionalEmailSchema } from "@/lib/customers/model";
import { LOCALES } from "@/lib/i18n";
import type { QuoteDocument } from "@/lib/quote/document";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import type { Draft } from "@/lib/quote/proposal";
import { recordAudit } from "../audit/record";
import { fileStarted, findFiled } from "../customers/filing";
import { findContact } from "../customers/records";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { invalidField } from "../request/refusal";
import { addAttachment, type Upload } from "./attachments";
import { type OpenedQuote, type Opening, openingInput, openQuote } from "./open";
import { customerParty } from "./parties";
import { snapshotLines } from "./requested-lines";
import { writeDraft } from "./stored-draft";
import { recordEvent } from "./timeline";

/** A contact of a known customer, or somebody's details with an e-mail address or a phone. */
export const addresseeInput = z.object({
  contactId: z.string().max(100).optional(),
  email: optionalEmailSchema.optional(),
  contact: contactSchema.partial().required({ name: true }).optional(),
});

export const startInput = openingInput.extend({
  ...addresseeInput.shape,
  /** The customer's language; by default the salesperson's. */
  locale: z.enum(LOCALES).optional(),
});

/** Whom sales opens a quote for. */
export interface Addressee extends Pick<Opening, "file"> {
  contact: Contact;
  email: string;
  /** Null until the customer has a record. */
  recordId: string | null;
  /** The account that owns the quote, where that is not left to the address. */
  customerId?: string | null;
}

const NOT_KNOWN = { company: "", taxId: "", phone: "", address: "" };

export async function readAddressee(ctx: StaffContext, input: z.output<typeof addresseeInput>): Promise<Addressee> {
  const t = quoteFaultTexts[ctx.locale];
  if (input.contactId) {
    const { contact: person, record } = await findContact(ctx.db, input.contactId, ctx.locale);
    const { company, taxId, address } = record;
    const filing = { recordId: record.id, contactId: person.id };
    const contact = { name: person.name, company, taxId, phone: person.phone, address, ...input.contact };
    return { contact, email: input.email ?? person.email, recordId: record.id, file: () => Promise.resolve(filing) };
  }
  if (!input.contact) throw invalidField("contact", t.whichCustomer);
  const [contact, email] = [{ ...NOT_KNOWN, ...input.contact }, input.email ?? ""];
  if (!email && !contact.phone) throw invalidField("email", t.unreachable);
  const who = { ...contact, email };
  const recordId = (await findFiled(ctx.db, who))?.record.id ?? null;
  return { contact, email, recordId, file: (tx) => fileStarted(tx, who) };
}

interface Started extends Pick<QuoteDocument, "lines" | "locale" | "units"> {
  message?: string;
  draft?: Draft;
  attachment?: Upload;
  originalId?: string;
}

/** How every quote that sales opens begins. Its first mail is the first revision. */
export function sellersOpening(
  ctx: StaffContext,
  { contact, email, file, customerId = null }: Addressee,
  { message = "", draft, attachment, originalId, ...content }: Started,
): Opening {
  const startedForEmail = (customerId === null && email) || null;
  return {
    owner: { customerId, startedForEmail, assigneeId: ctx.actor.id, openedBy: "seller", originalId },
    file,
    content: { customer: customerParty(contact, email), message: "", ...content },
    finish: async (tx, quote) => {
      await recordEvent(tx, ctx, quote, { kind: "start", side: "seller", text: message });
      if (attachment) await addAttachment(tx, ctx, quote, "seller", attachment);
      if (draft) await writeDraft(tx, ctx.actor, quote.id, draft);
      await recordAudit(tx, ctx, originalId ? "quote.duplicated" : "quote.started", quote.number);
    },
  };
}

/** Sales opens a quote for somebody who need have neither an account nor an e-mail address. */
export function startQuote(ctx: StaffContext, input: z.output<typeof startInput>): Promise<OpenedQuote> {
  const { message, units, attachment, locale = ctx.locale } = input;
  return openQuote(ctx, input.idempotencyKey, async () => {
    await limitRate(ctx, "request");
    const addressee = await readAddressee(ctx, input);
    return sellersOpening(ctx, addressee, {
      lines: await snapshotLines(ctx, input.lines, locale),
      message,
      attachment,
      locale,
      units,
    });
  });
}
