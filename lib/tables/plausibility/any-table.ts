import { inEveryLanguage, type Locale } from "../../i18n";
import { formatCents } from "../../quantities/money";
import { DEFAULT_UNITS, formatQuantity } from "../../quantities/units";
import { cellFault, inNewtons } from "../cells";
import type { ColumnHeading } from "../column";
import type { Finding } from "../finding";
import { earlierRow } from "../renames";
import { byKey, rowKey, type Rows, type TableName } from "../rows";
import { mapInSteps, type Steps } from "../steps";
import { TABLES } from "../tables";
import { findingOn, impossible, type Objection } from "./rule";
import { plausibilityTexts } from "./texts";

const LARGE_JUMP = 0.25;

/** A finding is written before its reader is known, so a force shows in both units. */
function shown(column: ColumnHeading, value: number, locale: Locale): string {
  if (column.kind !== "number") return formatCents(value, locale);
  const { unit = "" } = column.range;
  const figure = formatQuantity(value, unit, inNewtons(locale));
  return unit === "force" ? `${figure} (${formatQuantity(value, unit, { locale, units: DEFAULT_UNITS })})` : figure;
}

function* cellObjections<Name extends TableName>(
  name: Name,
  row: Rows[Name],
  before?: Rows[Name],
): Iterable<Objection> {
  for (const column of TABLES[name].columns) {
    const cell = column.read(row);
    const fault = cellFault(column, cell);
    const old = before && column.read(before);
    if (fault) yield { severity: "error", rule: "invalidCell", column: column.key, message: fault };
    else if (typeof cell === "number" && typeof old === "number" && Math.abs(cell - old) > LARGE_JUMP * Math.abs(old)) {
      const message = inEveryLanguage((locale) =>
        plausibilityTexts[locale].largeJump(shown(column, old, locale), shown(column, cell, locale)),
      );
      yield { severity: "warning", rule: "largeJump", column: column.key, message };
    }
  }
}

/** Applies a table's own rules to each row, and those of every table: valid cells, one row per key, no large jump. */
export function* checkRows<Name extends TableName>(
  name: Name,
  rows: readonly Rows[Name][],
  published: readonly Rows[Name][],
  ownRules: (row: Rows[Name]) => Iterable<Objection>,
): Steps<Finding[]> {
  const { keyColumns, nameOf } = TABLES[name];
  const before = byKey(name, published);
  const seen = new Map<string, Rows[Name]>();
  const findings = yield* mapInSteps("checking", rows, (row) => {
    const key = rowKey(name, row);
    const objections = [...cellObjections(name, row, earlierRow(name, before, row)), ...ownRules(row)];
    const first = seen.get(key);
    if (first) objections.push(impossible("repeatedKey", keyColumns.at(-1) ?? "", (t) => t.repeatedKey(nameOf(first))));
    else seen.set(key, row);
    return objections.map((objection) => findingOn(name, row, objection));
  });
  return findings.flat();
}
