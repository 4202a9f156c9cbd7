import { inEveryLanguage, type Localized } from "../../i18n";
import { formatNumber } from "../../quantities/numbers";
import type { Finding } from "../finding";
import { rowKey, type Rows, type TableName } from "../rows";
import { TABLES } from "../tables";
import { plausibilityTexts } from "./texts";

/** A finding before it is tied to its row. */
export type Objection = Pick<Finding, "severity" | "rule" | "column" | "message">;

type Wording = (texts: (typeof plausibilityTexts)["en"], figure: (value: number) => string) => string;

function worded(wording: Wording): Localized {
  return inEveryLanguage((locale) => wording(plausibilityTexts[locale], (value) => formatNumber(value, locale)));
}

export function impossible(rule: string, column: string, wording: Wording): Objection {
  return { severity: "error", rule, column, message: worded(wording) };
}

export function doubtful(rule: string, column: string, wording: Wording): Objection {
  return { severity: "warning", rule, column, message: worded(wording) };
}

export function findingOn<Name extends TableName>(table: Name, row: Rows[Name], objection: Objection): Finding {
  return { ...objection, table, rowKey: rowKey(table, row), rowName: TABLES[table].nameOf(row) };
}
