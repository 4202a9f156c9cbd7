import { type CellObject, SSF } from "@e965/xlsx";
import { cleanText } from "@/lib/tables/cells";
import type { RawCell } from "@/lib/tables/import/grid";

const formats = SSF as { is_date: (format: string) => boolean; format: (format: string, value: number) => string };

/** In a number format: a currency, a quoted or escaped text, a sign, or else what only pads or colours. */
const LITERAL = /\[\$([^\]-]*)[^\]]*\]|"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|General|E[-+]|([^\d#?@.,/])/gi;
const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);

/** What a format prints beside the digits, such as `US$`, `%` or `mm`. */
function literalsOf(format: string): string {
  const [positive = ""] = format.split(";");
  return [...positive.matchAll(LITERAL)].map((match) => match.slice(1).join("")).join("");
}

function formatted(format: string, value: number): string | undefined {
  try {
    return formats.format(format, value);
  } catch {
    return undefined;
  }
}

/** A format that rounds would make one code of two. One that only sets points among the digits does not round. */
function isRounded(shown: string, value: number): boolean {
  const hasAllDigits = Number(shown.replaceAll(".", "")) === value;
  return /^[\d.]+(E[-+]\d+)?$/.test(shown) && Number(shown) !== value && !hasAllDigits;
}

/** Fills a mask of zeros such as a CNPJ's, whose slash SheetJS would take for a fraction's. */
function masked(format: string, value: number): string | undefined {
  const mask = format.replace(/[\\"]/g, "");
  if (!/^0[0.]*\/0+-0+$/.test(mask) || !Number.isInteger(value) || value < 0) return undefined;
  const width = mask.split("0").length - 1;
  const digits = [...String(value).padStart(width, "0")];
  return digits.length === width ? mask.replace(/0/g, () => digits.shift() ?? "") : undefined;
}

export function toRawCell({ t: type, v: value, w: text, z }: CellObject, isOds: boolean): RawCell {
  if (type === "z") return "";
  if (type === "e") return text ?? "#VALUE!";
  if (value instanceof Date) return value;
  if (typeof value !== "number") return cleanText(String(value ?? ""));
  if (!Number.isFinite(value)) return "#NUM!";
  const format = typeof z === "string" && !/^(General|@)$/i.test(z) ? z : undefined;
  if (format && formats.is_date(format)) return new Date(DAY_ZERO + value * DAY_MS);
  const filled = format && masked(format, value);
  if (filled) return filled;

  // A spreadsheet saves an ODS cell with the text that it shows. Other programs may leave that to the format.
  const isSavedAsShown = isOds && text !== undefined && text !== String(value);
  if (!isSavedAsShown && !format) return value;
  const shown = cleanText((isOds && !isSavedAsShown ? formatted(format ?? "", value) : text) ?? String(value));
  const literals = isSavedAsShown ? shown.replace(/\dE[-+]\d+|[\d.,]*\d(?:\/\d+)?/g, "") : literalsOf(format ?? "");
  const unit = literals.replace(/[-+()Ø⌀φ]/g, "").trim();
  // A quoted per cent sign only prints.
  const isShare = unit === "%" && (isSavedAsShown || !/["\\]\s*%/.test(format ?? ""));
  return { value: isShare ? value * 100 : value, shown: isRounded(shown, value) ? String(value) : shown, unit };
}
