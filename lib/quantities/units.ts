import type { Locale } from "../i18n";
import { DASH, formatNumber } from "./numbers";

export const GRAVITY_M_PER_S2 = 9.80665;
export const N_PER_KGF = 9.80665;
export const MM_PER_INCH = 25.4;
export const KG_PER_LB = 0.45359237;
export const N_PER_LBF = KG_PER_LB * N_PER_KGF;

/** The units that a user may choose, each as a multiple of the one that the code works in. The first is the default. */
export const UNIT_CHOICES = {
  length: { mm: 1, in: MM_PER_INCH },
  mass: { kg: 1, lb: KG_PER_LB },
  force: { kgf: N_PER_KGF, N: 1, lbf: N_PER_LBF },
  speed: { "mm/min": 1, "mm/s": 60, "m/min": 1000, "in/min": MM_PER_INCH, "in/s": 60 * MM_PER_INCH },
  torque: {
    "N·m": 1,
    "kgf·cm": N_PER_KGF / 100,
    "oz·in": (N_PER_LBF * MM_PER_INCH) / 16_000,
    "lbf·in": (N_PER_LBF * MM_PER_INCH) / 1000,
  },
} as const;

type Chosen = keyof typeof UNIT_CHOICES;
type Choices = { -readonly [Kind in Chosen]: keyof (typeof UNIT_CHOICES)[Kind] };
export const CHOSEN_KINDS = Object.keys(UNIT_CHOICES) as Chosen[];

/** Stored quotes hold these, and some have no length or mass: they are in mm and kg. */
export type UnitPreferences = Omit<Choices, "length" | "mass"> & Partial<Choices>;
export const DEFAULT_UNITS: UnitPreferences = { force: "kgf", speed: "mm/min", torque: "N·m" };

/** How one reader wants figures written. */
export interface Display {
  locale: Locale;
  units: UnitPreferences;
}

/**
 * `length` (in mm), `mass` (kg), `force` (N), `speed` (mm/min) and `torque` (N·m) follow the reader's preference; the
 * rest show as they are. An axis has a `length`; a metric part's own sizes are in `mm` for every reader.
 */
export type Unit =
  Chosen | "" | "%" | "°" | "°C" | "µm" | "mm" | "km" | "kg" | "s" | "h" | "rpm" | "kW" | "m/s²" | "N/µm" | "kg·mm²";

function isChosen(unit: Unit): unit is Chosen {
  return unit in UNIT_CHOICES;
}

export function unitLabel(unit: Unit, units: UnitPreferences): string {
  return isChosen(unit) ? (units[unit] ?? Object.keys(UNIT_CHOICES[unit])[0] ?? "") : unit;
}

/** How many of the code's units make one of the reader's. */
export function unitSize(unit: Unit, units: UnitPreferences): number {
  if (!isChosen(unit)) return 1;
  const sizes: Record<string, number> = UNIT_CHOICES[unit];
  return sizes[unitLabel(unit, units)] ?? 1;
}

/** A figure with its unit, such as `1.229 kgf`; a dash for null. */
export function formatQuantity(value: number | null, unit: Unit, display: Display, maxDecimals?: number): string {
  if (value === null) return DASH;
  const size = unitSize(unit, display.units);
  // A tenth of a millimetre is four thousandths of an inch.
  const finer = unit === "length" && size > 1 ? 2 : 0;
  const figure = formatNumber(
    value / size,
    display.locale,
    maxDecimals === undefined ? undefined : maxDecimals + finer,
  );
  return unit === "" || unit === "°" ? `${figure}${unit}` : `${figure}\u00a0${unitLabel(unit, display.units)}`;
}

/** Reads a list of unit names in any order. Unknown and missing ones fall back to the defaults. */
export function unitsFromNames(names: readonly string[]): UnitPreferences {
  const chosen = CHOSEN_KINDS.flatMap((kind) => {
    const name = names.find((each) => Object.hasOwn(UNIT_CHOICES[kind], each));
    return name ? [[kind, name]] : [];
  });
  return { ...DEFAULT_UNITS, ...(Object.fromEntries(chosen) as Partial<Choices>) };
}
