import { eq } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/client";
import { quoteDrafts } from "@/db/schema/quotes";
import type { Locale } from "@/lib/i18n";
import { errorTexts } from "@/lib/i18n/errors.texts";
import { fieldErrors } from "@/lib/input";
import { type Draft, type DraftLine, type Proposal, proposalSchema } from "@/lib/quote/proposal";
import { DRAFT_FORMAT } from "@/lib/quote/stored";
import { keptChoice } from "@/lib/sheet/kept-unit";
import { METHOD_VERSION } from "@/lib/sizing/model";
import { findVersion } from "../catalog/versions";
import type { Actor } from "../request/context";
import { Refusal } from "../request/refusal";

interface StoredDraft {
  draft: Draft;
  stamp: string;
  savedById: string | null;
  savedFrom?: string;
}

/** A line that was drafted under method 1 was priced with the support unit that it had then. */
async function withKeptUnit(db: Queryable, line: DraftLine): Promise<DraftLine> {
  if (!line.choice) return line;
  const catalog = await findVersion(db, "catalog", line.choice.catalogVersion);
  return catalog ? { ...line, choice: keptChoice(catalog, line.choice) } : line;
}

export async function storedDraft(db: Queryable, quoteId: string): Promise<StoredDraft | undefined> {
  const [row] = await db.select().from(quoteDrafts).where(eq(quoteDrafts.quoteId, quoteId));
  if (!row) return undefined;
  const { draft, methodVersion, savedFrom } = row.content;
  const lines =
    methodVersion === 1 ? await Promise.all(draft.lines.map((line) => withKeptUnit(db, line))) : draft.lines;
  return { draft: { ...draft, lines }, stamp: row.stamp, savedById: row.savedById, savedFrom };
}

/** Returns its new stamp. */
export async function writeDraft(
  tx: Transaction,
  actor: Actor,
  quoteId: string,
  draft: Draft,
  savedFrom?: string,
): Promise<string> {
  const content = { format: DRAFT_FORMAT, methodVersion: METHOD_VERSION, draft, savedFrom } as const;
  const row = { content, stamp: crypto.randomUUID(), savedById: actor.id };
  await tx
    .insert(quoteDrafts)
    .values({ quoteId, ...row })
    .onConflictDoUpdate({ target: quoteDrafts.quoteId, set: row });
  return row.stamp;
}

/** Refuses a draft that cannot be issued yet, with a fault at each price that it lacks. */
export function completed(draft: Draft, locale: Locale): Proposal {
  const { data, error } = proposalSchema.safeParse(draft);
  if (error) throw new Refusal("invalid", errorTexts[locale].checkFields, fieldErrors(error.issues, locale));
  return data;
}
