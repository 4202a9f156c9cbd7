import { canonicalNumber } from "../quantities/numbers";
import type { Grade, Mounting } from "../sizing/limits";
import type { Assembly } from "./model";

// NUT-GRADE-THREAD, and for a shaft with ends -OVERALL-LETTERS-UNIT: `RFSW2510-2.5P-C7-1099-1191-FAK-BK17`.

/** Fixed, supported and free by their Portuguese initials, as F and S sound alike on the phone. */
const MOUNTINGS: Record<Mounting, string> = {
  "fixed-supported": "FA",
  "fixed-fixed": "FF",
  "supported-supported": "AA",
  "fixed-free": "FL",
};
/** Both ends fixed, and the far one sliding: *deslizante*. */
const SLIDING = "FD";
const FINISHES: Record<Assembly["ends"], string> = { machined: "", plain: "N", perDrawing: "D" };
const DRIVE_SEATS: Record<Assembly["driveSeat"], string> = { plain: "", keyway: "K", flats: "W" };

const NUMBER = String.raw`\d{1,6}(?:[.,]\d{1,2})?`;
const GAP = String.raw`[\s/\p{Pd}]+`;
const ENDS = `(${NUMBER})${GAP}(FA|FF|FD|AA|FL)([NDKW]?)(R?)(U?)(?:P(${NUMBER}))?(?:${GAP}(.+))?`;
const ENDS_CODE = new RegExp(`^${ENDS}$`, "iu");
const ORDER_CODE = new RegExp(`^(.+?)${GAP}(C[357])${GAP}(${NUMBER})(?:${GAP}(${ENDS}))?$`, "iu");
export const LONGEST_CODE = 250;

const written = (size: number): string => canonicalNumber(Math.round(size * 100) / 100);
const read = (digits = ""): number => Number(digits.replace(",", "."));

function meaningOf<Key extends string>(letters: Record<Key, string>, text = ""): Key | undefined {
  return (Object.keys(letters) as Key[]).find((key) => letters[key] === text.toUpperCase());
}

/** What an order code says beyond nut, grade and thread. */
export interface OrderedEnds extends Pick<
  Assembly,
  "overallLengthMm" | "ends" | "driveSeat" | "flangeSide" | "supportUnitsOrdered" | "farEndSlides"
> {
  mounting: Mounting;
  fixedUnit: string | null;
  /** Null for the series' own. */
  preloadPercent: number | null;
}

/** Null for a shaft that is thread from end to end. */
export function writeEndsCode(assembly: Assembly, preloadPercent: number | null): string | null {
  const { overallLengthMm, mounting, ends, driveSeat, flangeSide, supportUnit, supportUnitsOrdered } = assembly;
  if (!mounting) return null;
  const letters = [
    assembly.farEndSlides ? SLIDING : MOUNTINGS[mounting],
    FINISHES[ends] || DRIVE_SEATS[driveSeat],
    flangeSide === "far" ? "R" : "",
    supportUnitsOrdered ? "U" : "",
    preloadPercent === null ? "" : `P${written(preloadPercent)}`,
  ];
  return [written(overallLengthMm), letters.join(""), ...(supportUnit ? [supportUnit.fixedUnit] : [])].join("-");
}

export function readEndsCode(code: string): OrderedEnds | null {
  const [, overall, held, finish, reversed, withUnits, preload, fixedUnit = null] = ENDS_CODE.exec(code.trim()) ?? [];
  const slides = held?.toUpperCase() === SLIDING;
  const mounting = slides ? "fixed-fixed" : meaningOf(MOUNTINGS, held);
  if (!mounting) return null;
  return {
    overallLengthMm: read(overall),
    mounting,
    ...(slides && { farEndSlides: true }),
    ends: meaningOf(FINISHES, finish) ?? "machined",
    driveSeat: meaningOf(DRIVE_SEATS, finish) ?? "plain",
    flangeSide: reversed ? "far" : "drive",
    supportUnitsOrdered: Boolean(withUnits),
    fixedUnit,
    preloadPercent: preload ? read(preload) : null,
  };
}

export function writeOrderCode(nutCode: string, assembly: Assembly, preloadPercent: number | null): string {
  const ends = writeEndsCode(assembly, preloadPercent);
  return [nutCode, assembly.grade, written(assembly.threadLengthMm), ...(ends ? [ends] : [])].join("-");
}

export interface CodedChoice {
  nutCode: string;
  grade: Grade;
  threadLengthMm: number;
  endsCode?: string;
}

/** In any case, and with spaces or slashes for its dashes. Null if the text is no order code. */
export function readOrderCode(text: string): CodedChoice | null {
  const [, nutCode, grade, thread, endsCode] = (text.length <= LONGEST_CODE && ORDER_CODE.exec(text.trim())) || [];
  if (!nutCode || !grade) return null;
  return { nutCode, grade: grade.toUpperCase() as Grade, threadLengthMm: read(thread), ...(endsCode && { endsCode }) };
}
