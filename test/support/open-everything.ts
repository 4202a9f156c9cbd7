import { createHash } from "node:crypto";
import type { Database } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { configurations } from "@/db/schema/configurations";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
import { shares } from "@/db/schema/shares";
import { eq } from "drizzle-orm";
import { appRouter } from "@/server/trpc/router";
import { contextFor } from "./api";

/** Of the three springs in the positioning error, method 1 counted only the shaft. */
function asByMethod1(figures) {
  const { positioningErrorUm, deflectionUm, shaftStretchUm } = figures;
  return { ...figures, positioningErrorUm: positioningErrorUm - deflectionUm + shaftStretchUm };
}

/** Opens each configuration, quote revision and share link through the API, and gives what must never change. */
export async function openEverything(db: Database, now: Date) {
  const people = await db.select().from(users).orderBy(users.email);
  function apiOf(id: string | null) {
    const user = people.find((person) => person.id === id) ?? people.find(({ role }) => role === "sales");
    const actor = { ...user, sessionId: "", emailVerified: true };
    return appRouter.createCaller({ ...contextFor(db, null, { now }), currentActor: async () => actor });
  }
  const opened = {
    people: people.map(({ email, role }) => ({ email, role })),
    configurations: [],
    revisions: [],
    shares: [],
  };

  for (const { id, ownerId } of await db.select().from(configurations).orderBy(configurations.id)) {
    const { name, nutCode, catalogVersion, methodVersion, report, sinceSaved } = await apiOf(ownerId).configuration.get(
      { id },
    );
    opened.configurations.push({
      name,
      nutCode,
      catalogVersion,
      verdict: sinceSaved?.was ?? report?.verdict ?? null,
      figures: report && (methodVersion === 1 ? asByMethod1(report.figures) : report.figures),
    });
  }

  const revisions = await db
    .select({ id: quotes.id, customerId: quotes.customerId, revision: quoteRevisions.revision })
    .from(quoteRevisions)
    .innerJoin(quotes, eq(quotes.id, quoteRevisions.quoteId))
    .orderBy(quotes.number, quoteRevisions.revision);
  for (const { customerId, ...key } of revisions) {
    const { number, status, totalCents } = await apiOf(customerId).quote.get(key);
    const { base64 } = await apiOf(customerId).quote.pdf(key);
    const pdfSha256 = createHash("sha256").update(base64, "base64").digest("hex");
    opened.revisions.push({ number, revision: key.revision, status, totalCents, pdfSha256 });
  }

  for (const { token } of await db.select().from(shares).orderBy(shares.id)) {
    const view = await apiOf(null).share.view({ token });
    opened.shares.push({ state: view.state, nutCode: view.state === "active" ? view.sheet.nut.code : null });
  }
  return opened;
}
