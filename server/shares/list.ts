import { and, desc, eq } from "drizzle-orm";
import { z } from "zod";
import { shares } from "@/db/schema/shares";
import { namedOrCoded } from "@/db/search";
import { listInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import type { UserContext } from "../request/context";
import { knownId, notFound } from "../request/refusal";
import { linkColumns, type ShareLink, toShareLink } from "./link";

export const listSharesInput = listInput.extend({ configurationId: z.string().max(100).optional() }).prefault({});

/** The actor's links, newest first. */
export async function listShares(
  { db, actor, now, locale }: UserContext,
  { search, page, configurationId }: z.output<typeof listSharesInput>,
): Promise<Page<ShareLink>> {
  const { limit, offset } = pageWindow(page);
  const rows = await db
    .select(linkColumns)
    .from(shares)
    .where(
      and(
        eq(shares.makerId, actor.id),
        configurationId === undefined ? undefined : eq(shares.configurationId, knownId(configurationId, locale)),
        namedOrCoded(search, shares),
      ),
    )
    .orderBy(desc(shares.createdAt), desc(shares.id))
    .limit(limit)
    .offset(offset);
  const links = rows.map((row) => toShareLink(row, now));
  return toPage(links, page);
}

export async function getShare({ db, actor, now, locale }: UserContext, { id }: { id: string }): Promise<ShareLink> {
  const [row] = await db
    .select(linkColumns)
    .from(shares)
    .where(and(eq(shares.id, knownId(id, locale)), eq(shares.makerId, actor.id)));
  if (!row) throw notFound(locale);
  return toShareLink(row, now);
}
