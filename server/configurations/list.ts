import { and, desc, eq } from "drizzle-orm";
import { configurations } from "@/db/schema/configurations";
import { namedOrCoded } from "@/db/search";
import type { Catalog } from "@/lib/catalog/model";
import { type ListInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import { recheck, type RecheckAlert, recheckAlert } from "@/lib/sheet/recheck";
import type { Choice } from "@/lib/sheet/choice";
import type { Grade } from "@/lib/sizing/limits";
import type { Verdict } from "@/lib/sizing/model";
import { readCatalog } from "../catalog/published";
import type { UserContext } from "../request/context";
import { readSheet } from "../sizing/sheet";
import { changeOfMethod, keptChoiceOfRow } from "./kept";
import type { ConfigurationRow } from "./owned";

export interface ConfigurationSummary {
  id: string;
  name: string;
  choice: Choice;
  nominalDiameterMm: number;
  leadMm: number;
  threadLengthMm: number;
  grade: Grade;
  /** Null for a nut chosen without an application. */
  verdict: Verdict | null;
  /** What the method that it was saved under said, where that was something else. */
  formerVerdict: Verdict | null;
  onCurrentVersion: boolean;
  setback: RecheckAlert | null;
  updatedAt: string;
}

async function summarize(ctx: UserContext, row: ConfigurationRow, current: Catalog): Promise<ConfigurationSummary> {
  const choice = await keptChoiceOfRow(ctx, row);
  const sheet = await readSheet(ctx, choice);
  const { nut, application, assembly, report } = sheet;
  const change = await changeOfMethod(ctx, row, sheet);
  const onCurrentVersion = row.catalogVersion === current.version;
  return {
    id: row.id,
    name: row.name,
    choice,
    nominalDiameterMm: nut.nominalDiameterMm,
    leadMm: nut.leadMm,
    threadLengthMm: assembly.threadLengthMm,
    grade: assembly.grade,
    verdict: report?.verdict ?? null,
    formerVerdict: change && change.was !== change.verdict ? change.was : null,
    onCurrentVersion,
    setback: onCurrentVersion ? null : recheckAlert(sheet, recheck(current, nut.code, application)),
    updatedAt: row.updatedAt.toISOString(),
  };
}

/** The actor's own, the latest changed first. */
export async function listConfigurations(
  ctx: UserContext,
  { search, page }: ListInput,
): Promise<Page<ConfigurationSummary>> {
  const { limit, offset } = pageWindow(page);
  const fetched = await ctx.db
    .select()
    .from(configurations)
    .where(and(eq(configurations.ownerId, ctx.actor.id), namedOrCoded(search, configurations)))
    .orderBy(desc(configurations.updatedAt), desc(configurations.id))
    .limit(limit)
    .offset(offset);
  const { rows, hasMore } = toPage(fetched, page);
  const current = await readCatalog(ctx);
  return { rows: await Promise.all(rows.map((row) => summarize(ctx, row, current))), page, hasMore };
}
