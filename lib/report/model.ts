import type { Manufacturer } from "../catalog/model";
import type { Curves } from "../sheet/model";
import type { Application } from "../sizing/application";
import type { WholeAxisFigures } from "../sizing/figures";
import type { Report } from "../sizing/model";
import type { Chart } from "./charts/line-chart";

/** A nut that was sized for an application. One of the user's own has no manufacturer. */
export interface Sized {
  application: Application;
  report: Report;
  curves: Curves;
  manufacturer: Manufacturer | null;
}

/** Null for a stored report of method 1, which judged the nut alone. */
export function wholeAxisOf({ methodVersion, figures }: Report): WholeAxisFigures | null {
  return methodVersion > 1 ? (figures as WholeAxisFigures) : null;
}

export interface Row {
  label: string;
  value: string;
}

/** The first column names each row. */
export interface Table {
  title: string;
  columns: string[];
  rows: string[][];
}

/** Reads `formula = numbers = result`. The numbers are in N, mm, kg and s, whatever units the reader prefers. */
export interface Working {
  label: string;
  formula: string;
  /** Null where the result is read from a table or from the list of phases. */
  numbers: string | null;
  result: string;
}

export interface SectionBody {
  rows?: Row[];
  table?: Table;
  workings?: Working[];
  charts?: Chart[];
  notes?: string[];
}

/** One topic of the calculation, printed in the order of `SectionBody`. */
export interface Section extends SectionBody {
  id: string;
  title: string;
  /** The main result in a few words, for a section that is folded away. */
  digest: string;
}

/** Drops the entries that a condition left out. */
export function present<T>(...entries: (T | false | null | undefined)[]): T[] {
  return entries.filter((entry): entry is T => entry !== false && entry !== null && entry !== undefined);
}
