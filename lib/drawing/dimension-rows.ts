import type { NutDimensions } from "../catalog/model";
import type { Locale } from "../i18n";
import { DASH } from "../quantities/numbers";
import { millimetres } from "./annotations";
import type { DrawnNut } from "./nut-form";
import { drawingTexts } from "./texts";

interface DimensionRow {
  /** Empty for a dimension that has no letter in the drawing. */
  letter: string;
  meaning: string;
  /** With its unit; a dash where the nut lacks it. */
  value: string;
}

/** Angles are in the notes, with whose they are. */
type Key = Exclude<keyof NutDimensions, "boltPattern" | "portAngleDeg">;

const MAIN: readonly Key[] = ["D", "L", "A", "W", "Q"];
const FURTHER: readonly Key[] = [
  ...(["T", "X", "boltCount", "Y", "Z", "H", "G", "flangeThread", "flangeThreadLengthMm"] as const),
  ...(["keywayLengthMm", "keywayWidthMm", "keywayDepthMm", "spacerMm"] as const),
];

function row({ nut, series }: DrawnNut, key: Key, locale: Locale): DimensionRow {
  const t = drawingTexts[locale];
  const size = nut.dimensions[key];
  const unit = key === "boltCount" ? "" : " mm";
  return {
    letter: key === "spacerMm" ? "Ap" : key.length === 1 ? key : "",
    meaning: key === "L" && series.shape === "doubleKeyway" ? t.lengthOfEach : t.dimensions[key],
    value: typeof size === "number" ? millimetres(size, locale) + unit : (size ?? DASH),
  };
}

/** D, L, A, W and Q, always all five. */
export function mainDimensions(drawn: DrawnNut, locale: Locale): DimensionRow[] {
  return MAIN.map((key) => row(drawn, key, locale));
}

/** The other dimensions that this nut has. */
export function furtherDimensions(drawn: DrawnNut, locale: Locale): DimensionRow[] {
  return FURTHER.filter((key) => drawn.nut.dimensions[key] !== null).map((key) => row(drawn, key, locale));
}
