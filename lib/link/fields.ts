import type { Range } from "../input/range";
import { INPUT_ENTRIES, inputsWhere } from "../sizing/inputs";
import { CYCLE_ALTERNATIVES, FEED_INPUTS, MAX_DUTY_STEPS } from "../sizing/inputs/cycle";
import type { PlacedInput } from "../sizing/inputs/entry";
import { MAX_CURVE_POINTS } from "../sizing/inputs/motor";
import { OWN_NUT_INPUTS } from "../sizing/inputs/own-nut";
import { DEFAULTS, LIMITS } from "../sizing/limits";

/**
 * A link's content as text, by field name: numbers in canonical form and the API's units, and whatever is no number as
 * it was typed. Names are the API's; a duty step's are `steps.0.forceN`, an own nut's `nut.leadMm`.
 */
export type Fields = Readonly<Record<string, string>>;

export const REQUIRED_FIELDS = inputsWhere(({ required }) => required === true);
export const OPTIONAL_NUMBERS = inputsWhere(
  ({ kind, required }) => kind === "percentChoice" || (kind === "number" && !required),
);
export const WORD_FIELDS = inputsWhere(({ kind }) => kind === "choice" || kind === "text");
export const FLAG_FIELDS = inputsWhere(({ kind }) => kind === "flag");
export const RAMP_FIELDS = Object.values(CYCLE_ALTERNATIVES).flat();
export const FEED_FIELDS = Object.keys(FEED_INPUTS);
export const STEP_COLUMNS = ["forceN", "speedMmPerMin", "timePercent"] as const;

/** A list of rows. A link repeats `param` for each, its cells joined by `_`; as fields they are `name.0.column`. */
export interface RowTable {
  name: string;
  param: string;
  columns: readonly string[];
  maxRows: number;
}

const STEP_TABLE: RowTable = { name: "steps", param: "step", columns: STEP_COLUMNS, maxRows: MAX_DUTY_STEPS };
export const CURVE_TABLE = {
  name: "motorCurve",
  param: "motorCurve",
  columns: ["rpm", "torqueNm"],
  maxRows: MAX_CURVE_POINTS,
} as const satisfies RowTable;
export const ROW_TABLES: readonly RowTable[] = [STEP_TABLE, CURVE_TABLE];

export const OWN_NUT_FIELDS = Object.keys(OWN_NUT_INPUTS);
export const OWN_NUT_PATHS = OWN_NUT_FIELDS.map((name) => `nut.${name}`);
export const FILTER_FIELDS = [
  "search",
  "manufacturer",
  "series",
  "nominalDiameterMm",
  "leadMm",
  "zeroBacklash",
  "maxBodyDiameterMm",
  "maxLengthMm",
] as const;
/** What narrows or pages the list, and means nothing to other pages. */
export const LIST_FIELDS = [...FILTER_FIELDS, "show", "page"] as const;
/** They lead back to where the user came from: a saved configuration being edited, a share link being continued. */
export const CARRIED_FIELDS = ["edit", "via"] as const;

export const AXIS_FIELDS = [
  ...REQUIRED_FIELDS,
  ...WORD_FIELDS,
  "cycle",
  ...RAMP_FIELDS,
  ...FEED_FIELDS,
  ...OPTIONAL_NUMBERS,
  ...FLAG_FIELDS,
] as const;

/** Any other parameter, such as a tracker's, is dropped. */
const LINK_FIELDS: readonly string[] = [
  ...AXIS_FIELDS,
  ...OWN_NUT_PATHS,
  ...LIST_FIELDS,
  "nut",
  "threadLengthMm",
  "endsCode",
  "catalogVersion",
  ...CARRIED_FIELDS,
];

/** One order, so that equal fields give the same link. */
const PLACES = new Map(LINK_FIELDS.map((name, place) => [name, place]));

/** Emptied, these stay in the link: the error, or the chosen way to state a ramp, would be lost with them. */
const KEPT_WHEN_EMPTY = new Set<string>([...REQUIRED_FIELDS, ...RAMP_FIELDS, ...FEED_FIELDS]);

const RANGES: Partial<Record<string, Range>> = {
  ...LIMITS,
  maxBodyDiameterMm: LIMITS.filterSizeMm,
  maxLengthMm: LIMITS.filterSizeMm,
};

/** Undefined for a field that is not numeric. */
export function rangeOf(name: string): Range | undefined {
  const last = name.slice(name.lastIndexOf(".") + 1);
  return Object.hasOwn(RANGES, last) ? RANGES[last] : undefined;
}

export function cycleOf(fields: Fields): string {
  return fields.cycle || DEFAULTS.cycle.kind;
}

const CONDITIONS = new Map<string, PlacedInput["appliesIf"]>(
  INPUT_ENTRIES.map(([name, input]) => [name, input.appliesIf]),
);

/** Whether a field means anything beside the others. */
export function applies(name: string, fields: Fields): boolean {
  const condition = CONDITIONS.get(name);
  if (condition) return condition(fields);
  const cycle = cycleOf(fields);
  if (RAMP_FIELDS.some((ramp) => ramp === name)) return cycle === "move" || cycle === "machining";
  if (FEED_FIELDS.includes(name)) return cycle === "machining";
  return !name.startsWith("steps.") || cycle === "duty";
}

export function withoutIdleFields(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => applies(name, fields)));
}

/** Down to the last row that is not blank. */
export function rowsOf(fields: Fields, { name, columns, maxRows }: RowTable): string[][] {
  const rows: string[][] = [];
  for (let index = 0; index <= maxRows; index++) {
    const row = columns.map((column) => fields[`${name}.${index}.${column}`]);
    if (row.every((cell) => cell === undefined)) break;
    rows.push(row.map((cell) => cell ?? ""));
  }
  return rows.slice(0, rows.findLastIndex((row) => row.some(Boolean)) + 1);
}

export function withRows(fields: Fields, { name, columns }: RowTable, rows: readonly (readonly string[])[]): Fields {
  const others = Object.entries(fields).filter(([other]) => !other.startsWith(`${name}.`));
  const cells = rows.flatMap((row, index) =>
    columns.map((column, at): [string, string] => [`${name}.${index}.${column}`, row[at] ?? ""]),
  );
  return Object.fromEntries([...others, ...cells]);
}

export function stepsOf(fields: Fields): string[][] {
  return rowsOf(fields, STEP_TABLE);
}

export function withSteps(fields: Fields, rows: readonly (readonly string[])[]): Fields {
  return withRows(fields, STEP_TABLE, rows);
}

export function withoutBlankRows(fields: Fields): Fields {
  return ROW_TABLES.reduce(
    (kept, table) =>
      withRows(
        kept,
        table,
        rowsOf(kept, table).filter((row) => row.some(Boolean)),
      ),
    fields,
  );
}

/** What a link says beside the application. */
export function withoutAxis(fields: Fields): Fields {
  return ROW_TABLES.reduce((kept, table) => withRows(kept, table, []), without(fields, AXIS_FIELDS));
}

function rowsFromParams(params: URLSearchParams, { param, columns, maxRows }: RowTable): string[][] {
  // The last cell takes any surplus, so that a mangled row is an error and not a shorter number.
  const last = columns.length - 1;
  return params
    .getAll(param)
    .slice(0, maxRows + 1)
    .map((row) => row.split("_"))
    .map((cells) => columns.map((_, at) => (at < last ? (cells[at] ?? "") : cells.slice(last).join("?"))));
}

export function fieldsFromParams(params: URLSearchParams): Fields {
  const given = LINK_FIELDS.filter((name) => params.has(name));
  const fields: Fields = Object.fromEntries(given.map((name) => [name, params.get(name) ?? ""]));
  return ROW_TABLES.reduce(
    (all, table) => (params.has(table.param) ? withRows(all, table, rowsFromParams(params, table)) : all),
    fields,
  );
}

export function fieldsToParams(fields: Fields): URLSearchParams {
  const params = new URLSearchParams();
  const placed = Object.entries(fields).filter(
    ([name, value]) => PLACES.has(name) && (value || KEPT_WHEN_EMPTY.has(name)),
  );
  placed.sort(([a], [b]) => (PLACES.get(a) ?? 0) - (PLACES.get(b) ?? 0));
  for (const [name, value] of placed) params.append(name, value);
  for (const table of ROW_TABLES)
    for (const row of rowsOf(fields, table))
      params.append(table.param, row.map((cell) => cell.replaceAll("_", "?")).join("_"));
  return params;
}

/** Those of the fields that a link to another page passes on. */
export function picked(fields: Fields, names: readonly string[]): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => names.includes(name)));
}

export function without(fields: Fields, names: readonly string[]): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)));
}

export function linkTo(path: string, fields: Fields): string {
  return `${path}?${fieldsToParams(fields)}`;
}
