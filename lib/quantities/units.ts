import type { Locale } from "../i18n";
import { DASH, formatNumber } from "./numbers";

export const GRAVITY_M_PER_S2 = 9.80665;
export const N_PER_KGF = 9.80665;
export const MM_PER_INCH = 25.4;
export const KG_PER_LB = 0.45359237;
export const N_PER_LBF = KG_PER_LB * N_PER_KGF;

/** The units that a user may choose, each as a multiple of the one that the code works in. */
export const UNIT_CHOICES = {
  force: { kgf: N_PER_KGF, N: 1 },
  speed: { "mm/min": 1, "mm/s": 60, "m/min": 1000 },
  torque: { "N·m": 1, "kgf·cm": N_PER_KGF / 100 },
} as const;

type Chosen = keyof typeof UNIT_CHOICES;
export type UnitPreferences = { [Kind in Chosen]: keyof (typeof UNIT_CHOICES)[Kind] };
export const DEFAULT_UNITS: UnitPreferences = { force: "kgf", speed: "mm/min", torque: "N·m" };

/** How one reader wants figures written. */
export interface Display {
  locale: Locale;
  units: UnitPreferences;
}

/** `force` (in N), `speed` (mm/min) and `torque` (N·m) follow the reader's preference; the rest show as they are. */
export type Unit =
  Chosen | "" | "%" | "°" | "°C" | "µm" | "mm" | "km" | "kg" | "s" | "h" | "rpm" | "kW" | "m/s²" | "N/µm" | "kg·mm²";

function isChosen(unit: Unit): unit is Chosen {
  return unit in UNIT_CHOICES;
}

export function unitLabel(unit: Unit, units: UnitPreferences): string {
  return isChosen(unit) ? units[unit] : unit;
}

/** How many of the code's units make one of the reader's. */
export function unitSize(unit: Unit, units: UnitPreferences): number {
  if (!isChosen(unit)) return 1;
  const sizes: Record<string, number> = UNIT_CHOICES[unit];
  return sizes[units[unit]] ?? 1;
}

/** A figure with its unit, such as `1.229 kgf`; a dash for null. */
export function formatQuantity(value: number | null, unit: Unit, display: Display, maxDecimals?: number): string {
  if (value === null) return DASH;
  const figure = formatNumber(value / unitSize(unit, display.units), display.locale, maxDecimals);
  return unit === "" || unit === "°" ? `${figure}${unit}` : `${figure}\u00a0${unitLabel(unit, display.units)}`;
}

/** Reads a list of unit names in any order. Unknown and missing ones fall back to the defaults. */
export function unitsFromNames(names: readonly string[]): UnitPreferences {
  const pick = <Kind extends Chosen>(kind: Kind): UnitPreferences[Kind] =>
    (names.find((name) => Object.hasOwn(UNIT_CHOICES[kind], name)) as UnitPreferences[Kind] | undefined) ??
    DEFAULT_UNITS[kind];
  return { force: pick("force"), speed: pick("speed"), torque: pick("torque") };
}
