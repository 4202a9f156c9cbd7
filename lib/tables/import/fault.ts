import { inEveryLanguage, type Localized } from "../../i18n";
import type { Finding } from "../finding";
import { importFaultTexts } from "./texts";

/** A finding in a file. One about a whole column is on the header's line, and one about a whole row has no column. */
export interface FileFinding extends Pick<Finding, "severity" | "rule" | "message"> {
  line: number;
  /** The key of the table's column, and the position from 0 of the file's. */
  column: string | null;
  position: number | null;
  rowName: string | null;
}

type Place = Pick<FileFinding, "line"> & Partial<Pick<FileFinding, "column" | "position">>;
type Wording = (texts: (typeof importFaultTexts)["en"]) => string;

export function importText(wording: Wording): Localized {
  return inEveryLanguage((locale) => wording(importFaultTexts[locale]));
}

export function fileError(rule: string, place: Place, message: Localized | Wording): FileFinding {
  const text = typeof message === "function" ? importText(message) : message;
  return { severity: "error", rule, column: null, position: null, rowName: null, ...place, message: text };
}

export function fileWarning(rule: string, place: Place, wording: Wording): FileFinding {
  return { ...fileError(rule, place, wording), severity: "warning" };
}
