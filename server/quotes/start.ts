import { z } from "zod";
import { LOCALES } from "@/lib/i18n";
import { emailSchema } from "@/lib/input/contact";
import { contactSchema } from "@/lib/quote/proposal";
import { recordAudit } from "../audit/record";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { type OpenedQuote, openingInput, openQuote } from "./open";
import { customerParty } from "./parties";
import { snapshotLines } from "./requested-lines";
import { recordEvent } from "./timeline";

export const startInput = openingInput.extend({
  email: emailSchema,
  contact: contactSchema.partial().required({ name: true }),
  /** The customer's language; by default the salesperson's. */
  locale: z.enum(LOCALES).optional(),
});

const NOT_KNOWN = { company: "", taxId: "", phone: "", address: "" };

/** Sales opens a quote for an address, which need not have an account. Its first mail is the first revision. */
export function startQuote(ctx: StaffContext, input: z.output<typeof startInput>): Promise<OpenedQuote> {
  const { email, contact, message, units, locale = ctx.locale } = input;
  return openQuote(ctx, input.idempotencyKey, async () => {
    await limitRate(ctx, "request");
    const customer = customerParty({ ...NOT_KNOWN, ...contact }, email);
    return {
      owner: { customerId: null, startedForEmail: email, assigneeId: ctx.actor.id },
      content: { customer, lines: await snapshotLines(ctx, input.lines), message: "", locale, units },
      finish: async (tx, quote) => {
        await recordEvent(tx, ctx, quote, { kind: "start", side: "seller", text: message });
        await recordAudit(tx, ctx, "quote.started", quote.number);
      },
    };
  });
}
