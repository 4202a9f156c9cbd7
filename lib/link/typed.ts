import type { Range } from "../input/range";
import type { Measure } from "../quantities/measure";
import { canonicalNumber, formatForTyping, parseCanonicalNumber } from "../quantities/numbers";
import { readingNote, readTyped } from "../quantities/read";
import { type Display, unitSize } from "../quantities/units";
import { INPUT_ENTRIES } from "../sizing/inputs";
import { CYCLE_ALTERNATIVES, type CyclePart } from "../sizing/inputs/cycle";
import { cycleOf, type Fields, FLAG_FIELDS, rangeOf, ROW_TABLES, withoutBlankRows } from "./fields";

function isCyclePart(name: string): name is CyclePart {
  return Object.hasOwn(CYCLE_ALTERNATIVES, name);
}

/** A list or a row of pictograms cannot be empty as a text box can, so it shows the default. */
const CHOSEN_BY_DEFAULT: Fields = Object.fromEntries(
  INPUT_ENTRIES.flatMap(([name, input]) => {
    if (input.kind === "cycle") return [[name, input.default.kind]];
    const isList = input.kind === "choice" || input.kind === "percentChoice" || input.default === true;
    return isList ? [[name, String(input.default ?? "")]] : [];
  }),
);

/** What the control called `name` shows: a number as its reader would type it, in their language and units. */
export function shownText(fields: Fields, name: string, display: Display): string {
  if (isCyclePart(name)) return statedBy(fields, name);
  const text = fields[name] || (CHOSEN_BY_DEFAULT[name] ?? "");
  const range = rangeOf(name);
  return range ? shownNumber(text, range, display) : text;
}

/** A link's number as its reader would type it. What is no number stays as it is. */
export function shownNumber(text: string, { unit = "" }: Range, { locale, units }: Display): string {
  const value = parseCanonicalNumber(text);
  if (value === null) return text;
  const size = unitSize(unit, units);
  return formatForTyping(size === 1 ? value : Number((value / size).toPrecision(6)), locale);
}

/** A typed quantity in a link's form. What cannot be read stays as typed, to be shown again beside its error. */
export function canonicalText(typed: string, measure: Measure, display: Display): string {
  const quantity = readTyped(typed, measure, display);
  return "fault" in quantity ? typed.trim() : canonicalNumber(quantity.value);
}

/** The field by which the link states a ramp or the rest. */
export function statedBy(fields: Fields, part: CyclePart): (typeof CYCLE_ALTERNATIVES)[CyclePart][number] {
  return CYCLE_ALTERNATIVES[part].find((name) => name in fields) ?? CYCLE_ALTERNATIVES[part][0];
}

function restated(fields: Fields, part: CyclePart, by: string): Fields {
  const names: readonly string[] = CYCLE_ALTERNATIVES[part];
  const others = Object.entries(fields).filter(([name]) => !names.includes(name));
  return { ...Object.fromEntries(others), [by]: fields[statedBy(fields, part)] ?? "" };
}

/** A ramp to start from, so that choosing a cycle shows results at once. Loads are never made up. */
function withRamps(fields: Fields): Fields {
  if (!["move", "machining"].includes(cycleOf(fields))) return fields;
  return { [statedBy(fields, "accel")]: "0.2", [statedBy(fields, "decel")]: "0.2", ...fields };
}

/** The fields after the user has typed or chosen `typed` in the control called `name`. */
export function withTyped(fields: Fields, name: string, typed: string, display: Display): Fields {
  if (isCyclePart(name)) return restated(fields, name, typed);
  if (name === "cycle") return withRamps({ ...fields, cycle: typed });
  const range = rangeOf(name);
  return { ...fields, [name]: range ? canonicalText(typed, range, display) : typed };
}

/**
 * The fields after a whole form has been sent. A field that still shows what it did keeps its exact value, which a
 * round trip through other units would not.
 */
export function withForm(fields: Fields, form: URLSearchParams, display: Display): Fields {
  const flags = [...FLAG_FIELDS.filter((name) => !(name in CHOSEN_BY_DEFAULT)), "zeroBacklash"];
  const unticked = flags
    .filter((name) => fields[name] === "true" && !form.has(name))
    .map((name) => [name, ""] as const);
  let next = fields;
  for (const [name, typed] of [...form, ...unticked]) {
    // A blank row must be there to be dropped: a gap would end its table.
    const isBlankCell = typed === "" && ROW_TABLES.some((table) => name.startsWith(`${table.name}.`));
    if (isBlankCell || typed !== shownText(fields, name, display)) next = withTyped(next, name, typed, display);
  }
  return withoutBlankRows(next);
}

/** How a control's text was read, where that is not plain. */
export function noteOn(name: string, typed: string, display: Display): string | undefined {
  // Most controls are untouched, and reading their units would be the dearest part of drawing the form.
  const range = typed ? rangeOf(name) : undefined;
  return range && readingNote(typed, range, display);
}

/** Those of the texts that call for a note and that give the link's own values, which a stale or edited one may not. */
export function notedTexts(fields: Fields, texts: Iterable<[string, string]>, display: Display): Fields {
  return Object.fromEntries(
    [...texts].filter(
      ([name, typed]) => noteOn(name, typed, display) && withTyped(fields, name, typed, display)[name] === fields[name],
    ),
  );
}
