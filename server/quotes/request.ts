import type { z } from "zod";
import { configurations } from "@/db/schema/configurations";
import { contactSchema } from "@/lib/customers/model";
import { textUpTo } from "@/lib/input";
import { readMe } from "../accounts/profile";
import { pinChoice } from "../configurations/save";
import { fileRequest } from "../customers/filing";
import type { UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { notFound, Refusal } from "../request/refusal";
import { readShare } from "../shares/read";
import { addAttachment } from "./attachments";
import { mailRequestReceived } from "./mail";
import { type OpenedQuote, openingInput, openQuote } from "./open";
import { customerParty } from "./parties";
import { type RequestedLine, snapshotLines } from "./requested-lines";
import { recordEvent } from "./timeline";

export const requestInput = openingInput.extend({
  /** What is left out comes from the profile. */
  contact: contactSchema.partial().default({}),
  /** The token of the share link that the customer came by. */
  via: textUpTo(200).optional(),
});

/** A link that closed while the customer was typing costs them nothing: the request goes to the whole desk. */
async function salespersonOf(ctx: UserContext, via: string | undefined): Promise<string | null> {
  try {
    return via ? (await readShare(ctx.db, via, ctx)).salespersonId : null;
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

/** A line given as a choice is also kept among the customer's configurations. */
function unsavedOf(ctx: UserContext, lines: RequestedLine[]): Promise<(typeof configurations.$inferInsert)[]> {
  const owned = { ownerId: ctx.actor.id, createdAt: ctx.now, updatedAt: ctx.now };
  const unsaved = lines.flatMap(({ name, choice }) => (name && choice ? { name, choice } : []));
  return Promise.all(unsaved.map(async ({ name, choice }) => ({ ...owned, name, ...(await pinChoice(ctx, choice)) })));
}

export function requestQuote(ctx: UserContext, input: z.output<typeof requestInput>): Promise<OpenedQuote> {
  const { actor, locale } = ctx;
  const { message, units, attachment } = input;
  return openQuote(ctx, input.idempotencyKey, async () => {
    await limitRate(ctx, "request");
    if (attachment) await limitRate(ctx, "attach");
    const profile = await readMe(ctx);
    if (!profile) throw notFound(locale);
    const contact = { ...profile, ...input.contact };
    const customer = customerParty(contact, actor.email);
    const assigneeId = await salespersonOf(ctx, input.via);
    const lines = await snapshotLines(ctx, input.lines);
    const unsaved = await unsavedOf(ctx, input.lines);
    return {
      owner: { customerId: actor.id, startedForEmail: null, assigneeId, openedBy: "customer" },
      file: (tx) => fileRequest(tx, actor, contact),
      content: { customer, lines, message, locale, units },
      finish: async (tx, quote, document) => {
        if (unsaved.length > 0) await tx.insert(configurations).values(unsaved);
        await recordEvent(tx, ctx, quote, { kind: "request", side: "customer", text: message });
        if (attachment) await addAttachment(tx, ctx, quote, "customer", attachment);
        await mailRequestReceived(tx, quote, document);
      },
    };
  });
}
