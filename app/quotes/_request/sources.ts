import { shareTexts } from "@/lib/configurations/shares.texts";
import type { Locale } from "@/lib/i18n";
import { choiceFromParams } from "@/lib/link";
import { MAX_LINES } from "@/lib/quote/limits";
import type { Item } from "@/lib/quote/item";
import { type Part, writePart } from "@/lib/quote/part";
import type { LineRecheck } from "@/lib/quote/recheck";
import type { Choice } from "@/lib/sheet/choice";
import { keptChoiceOf } from "@/lib/sheet/kept-unit";
import { isProcedureError } from "@/server/trpc/errors";
import { fieldLabel } from "../../_configurator/field-labels";
import { api } from "../../_lib/api";
import { readBasket } from "../_basket/cookie";

type Source = { configurationId: string } | { name: string; choice: Choice } | { part: Part };

export type PreparedLine = Item & {
  name: string;
  standing: LineRecheck;
  configurationId?: string;
  /** Its fields are named after its source, not its position, so they keep their values when another is removed. */
  row: string;
};

function rowOf(source: Source): string {
  if ("part" in source) return `line-${writePart(source.part)}`;
  return `line-${"choice" in source ? "linked" : source.configurationId}`;
}

export function savedIdsOf(query: URLSearchParams): string[] {
  return [...new Set(query.getAll("configuration"))].slice(0, MAX_LINES);
}

/** The line that the address itself holds: a choice, or else what its share link shows. A text is why there is none. */
async function linked(query: URLSearchParams, locale: Locale): Promise<Source[] | string> {
  if (query.has("nut") || query.has("code")) {
    const read = choiceFromParams(query, locale);
    if ("choice" in read) return [{ name: read.choice.nutCode, choice: read.choice }];
    return Object.entries(read.errors)
      .map(([field, message]) => `${fieldLabel(field, locale)}: ${message}`)
      .join(" ");
  }
  const token = query.get("via");
  if (!token) return [];
  const share = await (await api()).share.view({ token });
  if (share.state === "active") return [{ name: share.name, choice: keptChoiceOf(share.sheet) }];
  return `${shareTexts[locale].closed[share.state]}. ${shareTexts[locale].closedHelp}`;
}

/** The lines that the address names and the parts collected, each checked. One that cannot be used is told, and the rest is kept. */
export async function linesOf(
  query: URLSearchParams,
  locale: Locale,
): Promise<{ lines: PreparedLine[]; faults: string[] }> {
  const lines: PreparedLine[] = [];
  const faults = new Set<string>();
  const refused = (error: unknown): [] => {
    if (!isProcedureError(error) || !["NOT_FOUND", "BAD_REQUEST"].includes(error.code)) throw error;
    faults.add(error.plainMessage);
    return [];
  };
  const first = await linked(query, locale).catch(refused);
  if (typeof first === "string") faults.add(first);
  const saved = savedIdsOf(query).map((configurationId) => ({ configurationId }));
  const parts = (await readBasket()).map((part) => ({ part }));
  for (const source of [...(typeof first === "string" ? [] : first), ...saved, ...parts]) {
    const [line] = await (await api()).quote.prepare({ lines: [{ ...source, quantity: 1 }] }).catch(refused);
    const configurationId = "configurationId" in source ? source.configurationId : undefined;
    if (line) lines.push({ ...line, configurationId, row: rowOf(source) });
  }
  return { lines, faults: [...faults] };
}
