import type { Grade } from "../sizing/limits";

// ISO 286, in µm. A column holds the sizes over the one before, up to and including its own.
const UP_TO_MM = [3, 6, 10, 18, 30, 50, 80, 120];
const WIDTHS_UM: Partial<Record<string, number[]>> = {
  5: [4, 5, 6, 8, 9, 11, 13, 15],
  6: [6, 8, 9, 11, 13, 16, 19, 22],
  7: [10, 12, 15, 18, 21, 25, 30, 35],
  8: [14, 18, 22, 27, 33, 39, 46, 54],
  9: [25, 30, 36, 43, 52, 62, 74, 87],
};
const ZERO = UP_TO_MM.map(() => 0);

/** Each family of classes, with the limit that its letter fixes. */
const CLASSES: [classes: RegExp, fixes: "upper" | "lower", deviationsUm: number[]][] = [
  [/^h\d$/, "upper", ZERO],
  [/^g\d$/, "upper", [-2, -4, -5, -6, -7, -9, -10, -12]],
  [/^j[56]$/, "lower", [-2, -2, -2, -3, -4, -5, -7, -9]],
  [/^k[5-7]$/, "lower", [0, 1, 1, 1, 2, 2, 2, 3]],
  [/^H\d$/, "lower", ZERO],
  [/^N9$/, "upper", [-4, 0, 0, 0, 0, 0, 0, 0]],
  [/^P9$/, "upper", [-6, -12, -15, -18, -22, -26, -32, -37]],
];

export type Limits = readonly [upperUm: number, lowerUm: number];

/** Null for a class or a size that the tables here lack: the drawing then names the class alone. */
export function limitsOf(fit: string, sizeMm: number): Limits | null {
  const column = UP_TO_MM.findIndex((limitMm) => sizeMm <= limitMm);
  const widthUm = WIDTHS_UM[fit.replace(/\D/g, "")]?.[column];
  const [, fixes, deviationsUm] = CLASSES.find(([classes]) => classes.test(fit)) ?? [];
  const deviationUm = deviationsUm?.[column];
  if (widthUm === undefined || deviationUm === undefined) return null;
  return fixes === "upper" ? [deviationUm, deviationUm - widthUm] : [deviationUm + widthUm, deviationUm];
}

export const GROOVE_WIDTH_LIMITS: Limits = [140, 0];
export const KEY_DEPTH_LIMITS: Limits = [100, 0];

/** HIWIN's run-outs in µm, for a screw up to a diameter: of grade C5, which C3 takes too, and of C7. */
const RUN_OUTS: Record<"journal" | "driveSeat" | "shoulder", [upToMm: number, c5Um: number, c7Um: number][]> = {
  journal: [
    [20, 20, 40],
    [50, 25, 50],
    [125, 32, 63],
  ],
  driveSeat: [
    [20, 8, 12],
    [50, 10, 16],
    [125, 12, 20],
  ],
  shoulder: [
    [63, 5, 6],
    [125, 6, 8],
  ],
};

/** The journal's is against the ball track; the drive seat's and the shoulder's are against the journal. */
export function runOutUm(of: keyof typeof RUN_OUTS, screwMm: number, grade: Grade): number | null {
  return RUN_OUTS[of].find(([upToMm]) => screwMm <= upToMm)?.[grade === "C7" ? 2 : 1] ?? null;
}
