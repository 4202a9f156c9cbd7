import { N_PER_KGF } from "../../quantities/units";
import type { ColumnHeading } from "../column";
import { wordKey } from "../words";

/** A unit in which a file may hold a column. */
export interface FileUnit {
  name: string;
  /** How many of the column's own unit make one. */
  size: number;
  spellings?: string[];
}

export const FORCE_UNITS: FileUnit[] = [
  { name: "N", size: 1, spellings: ["newton", "newtons"] },
  { name: "kgf", size: N_PER_KGF, spellings: ["kg"] },
  { name: "kN", size: 1000 },
  { name: "daN", size: 10 },
];

const UNITS: Partial<Record<string, FileUnit[]>> = {
  force: FORCE_UNITS,
  mm: [
    { name: "mm", size: 1 },
    { name: "µm", size: 0.001, spellings: ["um"] },
    { name: "cm", size: 10 },
    { name: "in", size: 25.4, spellings: ["inch", "pol"] },
  ],
  h: [{ name: "h", size: 1, spellings: ["horas", "hours"] }],
  "%": [{ name: "%", size: 1, spellings: ["percent"] }],
  "N/µm": [{ name: "N/µm", size: 1, spellings: ["N/um", "N per um"] }],
};

export function unitsOf(column: ColumnHeading): FileUnit[] {
  if (column.kind === "money") return [{ name: "R$", size: 1, spellings: ["BRL", "reais"] }];
  const unit = column.kind === "number" ? column.range.unit : undefined;
  return unit ? (UNITS[unit] ?? [{ name: unit, size: 1 }]) : [];
}

export function findUnit(units: FileUnit[], text: string): FileUnit | undefined {
  const word = wordKey(text);
  return word
    ? units.find(({ name, spellings = [] }) => [name, ...spellings].some((s) => wordKey(s) === word))
    : undefined;
}

/** Catalogs rate in N and in kgf alike, so a force is the one thing that has no usual unit. */
export function needsUnit(column: ColumnHeading): boolean {
  return unitsOf(column) === FORCE_UNITS;
}
