import type { CatalogEntry } from "./lookup";

const MOST_HOLES = 24;
const ANGLE = /^(±|\+\/?-|[-−+])?(\d{1,3}(?:[.,]\d{1,2})?)[°º]?$/;

/** Every hole's angle from 0 to 360, in order, of a list such as `0; ±45; ±135; 180`. Null if it is no such list. */
export function readAnglesDeg(text: string): number[] | null {
  const items = text.replace(/([±+−-])\s+/g, "$1").split(/\s*;\s*|,?\s+/);
  const anglesDeg: number[] = [];
  for (const item of items.filter(Boolean)) {
    const [, sign = "+", digits = "NaN"] = ANGLE.exec(item) ?? [];
    const sizeDeg = Number(digits.replace(",", "."));
    if (!(sizeDeg <= 360)) return null;
    const signs = sign === "+" ? [1] : sign === "-" || sign === "−" ? [-1] : [1, -1];
    anglesDeg.push(...signs.map((each) => Number(((360 + each * sizeDeg) % 360).toFixed(2))));
  }
  const distinct = [...new Set(anglesDeg)].sort((a, b) => a - b);
  return distinct.length >= 2 && distinct.length <= MOST_HOLES ? distinct : null;
}

/** Angles from the flange's long axis, which is parallel to its flats. */
export interface InferredPattern {
  source: "DIN 69051-5" | "HIWIN FSH";
  anglesDeg: number[];
  portDeg: number | null;
}

/** D, W and A of DIN 69051-5's flanges, by the screw's diameter. */
const DIN_SIZES: Partial<Record<number, readonly number[]>> = {
  16: [28, 38, 48],
  20: [36, 47, 58],
  25: [40, 51, 62],
  32: [50, 65, 80],
  40: [63, 78, 93],
  50: [75, 93, 110],
  63: [90, 108, 125],
};

/** The pattern of the standard flange, or of the other maker's, whose sizes this nut has. */
export function inferredPattern({ nut, series }: Pick<CatalogEntry, "nut" | "series">): InferredPattern | null {
  if (series.shape === "threadedFlange") return null;
  if (nut.manufacturer === "OBR" && nut.series === "FSKW") {
    return { source: "HIWIN FSH", anglesDeg: [30, 150, 210, 330], portDeg: null };
  }
  const { D, W, A } = nut.dimensions;
  if (!DIN_SIZES[nut.nominalDiameterMm]?.every((sizeMm, index) => sizeMm === [D, W, A][index])) return null;
  return nut.nominalDiameterMm <= 32
    ? { source: "DIN 69051-5", anglesDeg: [0, 45, 135, 180, 225, 315], portDeg: 22.5 }
    : { source: "DIN 69051-5", anglesDeg: [15, 45, 135, 165, 195, 225, 315, 345], portDeg: 30 };
}
