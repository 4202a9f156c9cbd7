import { readAnglesDeg } from "../catalog/bolt-pattern";
import type { Manufacturer } from "../catalog/model";
import type { Notation } from "./column";

const DECIMAL = String.raw`\d{1,6}(?:[.,]\d{1,6})?`;
const METRIC_THREAD = new RegExp(`^M(${DECIMAL})(?:[x×*](${DECIMAL})P?)?$`, "i");
const CIRCUITS = new RegExp(`^${DECIMAL}(?:[x×*]${DECIMAL})?$`, "i");
const BAND = new RegExp(`^(${DECIMAL})[-–~](${DECIMAL}):(${DECIMAL})$`);

const withoutSpaces = (text: string): string => text.replace(/\s/g, "");
const decimal = (text = ""): number => Number(text.replace(",", "."));
export const listItems = (text: string): string[] => text.split(/[;\n]/).filter((item) => item.trim() !== "");

export const ONE_LINE: Notation = {
  normalize: (text) => (/[\p{L}\p{N}]/u.test(text) ? text.replace(/\s+/g, " ") : null),
};

export const CODES: Notation = {
  example: "SFU1605; SFU1605-3",
  normalize: (text) =>
    listItems(text)
      .flatMap((code) => ONE_LINE.normalize(code.trim()) ?? [])
      .join("; ") || null,
};

/** `M6x1P` and `M 6 x 1,0` are `M6x1`. Other kinds of thread, such as `PT1/8`, stay as typed. */
export const THREAD: Notation = {
  example: "M6x1",
  normalize: (text) => {
    const [, size, pitch] = METRIC_THREAD.exec(withoutSpaces(text)) ?? [];
    if (size) return pitch ? `M${decimal(size)}x${decimal(pitch)}` : `M${decimal(size)}`;
    return /[\p{L}/]/u.test(text) && /\d/.test(text) ? text : null;
  },
};

export const TURNS: Notation = {
  example: "2.5x2",
  normalize: (text) => {
    const compact = withoutSpaces(text);
    return CIRCUITS.test(compact) ? compact.split(/[x×*]/i).map(decimal).join("x") : text;
  },
};

/** Turns times circuits: 5 for `2.5x2`. Null where the catalog states none, or not in figures. */
export function loadedTurns(circuits: string | null): number | null {
  if (circuits === null || !CIRCUITS.test(withoutSpaces(circuits))) return null;
  return circuits.split(/[x×*]/i).reduce((product, factor) => product * decimal(factor), 1) || null;
}

export const ANGLES: Notation = {
  example: "0; ±45; ±135; 180",
  normalize: (text) => readAnglesDeg(text)?.join("; ") ?? null,
};

type Bands = Manufacturer["backlash"];

export function writeBands(bands: Bands): string {
  return bands.map((band) => `${band.fromDiameterMm}-${band.toDiameterMm}: ${band.backlashMm}`).join("; ");
}

export function readBands(text: string): Bands | null {
  const bands: Bands = [];
  for (const item of listItems(text)) {
    const [, from, to, backlash] = BAND.exec(withoutSpaces(item)) ?? [];
    if (!backlash) return null;
    bands.push({ fromDiameterMm: decimal(from), toDiameterMm: decimal(to), backlashMm: decimal(backlash) });
  }
  return bands;
}

export const BANDS: Notation = {
  example: "14-28: 0.1; 30-32: 0.14",
  normalize: (text) => writeBands(readBands(text) ?? []) || null,
};

/** In a fixed order, as PostgreSQL does not keep that of an object's keys. */
export function writePairs(pairs: Record<string, string>): string {
  return Object.keys(pairs)
    .sort()
    .map((name) => `${name}=${pairs[name]}`)
    .join("; ");
}

export function readPairs(text: string): Record<string, string> | null {
  const pairs = new Map<string, string>();
  for (const item of listItems(text)) {
    const [name, value, ...rest] = item.split("=").map((part) => part.trim());
    if (!name || !value || rest.length > 0 || pairs.has(name) || name === "__proto__") return null;
    pairs.set(name, value);
  }
  return Object.fromEntries(pairs);
}

export const PAIRS: Notation = {
  example: "d1=16.2; D7=M6",
  normalize: (text) => writePairs(readPairs(text) ?? {}) || null,
};
