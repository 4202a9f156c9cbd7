import { LENGTH, withoutNoise } from "../quantities/measure";
import { typedValue } from "../quantities/read";
import { MM_PER_INCH } from "../quantities/units";
import { DIN_FLANGES, type Flange } from "./din-flange";
import type { NutShape } from "./model";

interface Size {
  diameterMm: number;
  /** Undefined where the code does not tell it. */
  leadMm?: number;
  inch?: boolean;
}

/** What a code of any maker says of a nut. */
export interface Spelled extends Size {
  flange?: Flange;
  shape?: NutShape;
}

// Digits that are merely next to each other count as a size only if screws are made in it.
const DIAMETERS_MM = [
  4, 5, 6, 8, 10, 12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 32, 36, 38, 40, 45, 50, 55, 60, 63, 70, 75, 80, 100, 120, 125,
];
const LEADS_MM = [
  1, 1.5, 2, 2.5, 3, 4, 5, 5.08, 6, 6.35, 8, 10, 12, 12.7, 15, 16, 20, 24, 25, 25.4, 30, 32, 36, 40, 48, 50, 60, 64, 80,
];

/** Codes whose digits mean something else. */
const OTHER_THINGS = [
  /^(?:WBK|[BEFA]K|[EFA]F|DSG|MGD|HG[HRW]|EG[HRW]|MG[NW]|[ST]BR|LM[FK]?|NEMA) ?\d(?!\d ?X ?\d\d?R)/, // supports, housings, guides, motors
  /^BF ?\d\d(?![\d. -]*\d)/, // a floating support, and not Bressane's BF.25.05
  /^M ?\d+ ?X/, // a fastener's thread
  /\d{4}[ -]?(?:2RS|2Z|ZZ|DDU)/, // a bearing
  /^R?\d{4}[ -]\d{3}[ -]\d{2,3}$/, // a part number in three groups, as Rexroth's
  /^\d{4}-0\d{3}/, // thousandths of an inch, as Nook's
  /^\d{4}\/\d/, // a series' number before the size
];

const decimal = (digits = ""): number => Number(digits.replace(",", "."));
const inchesMm = (inches: string): number => typedValue(`${inches} in`, LENGTH, inches.includes(",") ? "pt-BR" : "en");

function ifMade(diameter = "", lead = ""): Size | null {
  const [diameterMm, leadMm] = [decimal(diameter), decimal(lead)];
  return DIAMETERS_MM.includes(diameterMm) && LEADS_MM.includes(leadMm) ? { diameterMm, leadMm } : null;
}

/** After a dash comes the turns to the inch, after a cross the lead in inches. `5/8 x 5` may be either, or 5 mm. */
function inchLeadMm(sign: string, lead: string, unit: string | undefined): number | undefined {
  if (unit === "MM") return decimal(lead);
  const isCount = /^[1-9]\d*$/.test(lead) || decimal(lead) > 2;
  if (unit === "TPI" || unit === "FPP" || (sign === "-" && isCount && !unit)) {
    return withoutNoise(MM_PER_INCH / decimal(lead));
  }
  return isCount && !unit && lead !== "1" ? undefined : inchesMm(lead);
}

const INCHES = String.raw`(?:[1-3][ .-])?\d{1,2}/(?:2|4|8|16|32)(?!\d)|[0-3]?[.,]\d{1,4}|[12]`;
const INCH_SIGN = String.raw`"|''|IN(?:CH)?\b|POL\b\.?`;

const FORMS: [RegExp, (parts: (string | undefined)[]) => Size | null][] = [
  // NSK's `W1603FA-1P-C3Z10`: diameter, length in hundreds of millimetres, and the lead, if at all, after the grade.
  [
    /(?<![A-Z\d])W ?(\d\d)\d\d(?!\d)(?:.*-C\d+[A-Z](\d+(?:[.,]\d+)?))?/,
    ([diameter, lead]) => ({ diameterMm: decimal(diameter), ...(lead ? { leadMm: decimal(lead) } : {}) }),
  ],
  // `5/8-5`, `7/8 x 0.200`, `1" x 1/4"`
  [
    new RegExp(
      String.raw`(?<![\w.,/-])(${INCHES}) ?(?:${INCH_SIGN})? ?([X-]) ?(\d/\d+|\d*[.,]\d+|\d{1,2})(?![\d/R]) ?(MM|TPI|FPP|${INCH_SIGN})?`,
    ),
    ([diameter = "", sign = "", lead = "", unit]) => ({
      diameterMm: inchesMm(diameter),
      leadMm: inchLeadMm(sign, lead, unit),
      inch: true,
    }),
  ],
  // `25x10`, `16 mm x 2,5`, `Ø16 passo 5`
  [
    /(?<![\d.,/])(\d{1,3}(?:[.,]\d{1,3})?) ?(?:MM)?,? ?(?:X|PASSO|LEAD) ?(\d{1,2}(?:[.,]\d{1,3})?)(?![\d/])/,
    ([diameter, lead]) => ({ diameterMm: decimal(diameter), leadMm: decimal(lead) }),
  ],
  // `RFSW4010-4.0P`, `SFU01605`, `DFU10020`, `SFK082.5`
  [/(?<!\d)0?(1[0-2]\d|\d\d)(\d\d|[12][.,]5)(?!\d| ?MM)/, ([diameter, lead]) => ifMade(diameter, lead)],
  // `BF.25.05`, `R25-10B2`, `R12-2.5T3`
  [
    /(?<![\d/])(\d{1,3})(?:[ _-]+|[ .]+(?=\d\d))(\d{1,2}(?:[.,](?:5|08|35|7|4))?)(?![\d/])/,
    ([diameter, lead]) => ifMade(diameter, lead),
  ],
];

const DIN_SERIES = /(?<![A-Z])(?:[SDO]FN?U[RL]?|RM|R?FSIN)(?![A-Z])|DIN/;
/** With a longer lead, makers' bodies depart from the standard's table. */
const LONGEST_DIN_LEAD_MM = 10;

function shapeOf(code: string): NutShape | undefined {
  if (/(?<![A-Z])(?:DF[UISV][RL]?|FD[WIVC])(?![A-Z])/.test(code)) return "doubleFlanged";
  return /(?<![A-Z])(?:SF[A-Z]{1,3}|RM|R?FS[A-Z]{1,4})(?![A-Z])/.test(code) ? "flanged" : undefined;
}

/** Makers put the screw's diameter and lead into a nut's code. Null where the text spells no size. */
export function readTradeCode(text: string): Spelled | null {
  const code = text
    .slice(0, 100)
    .toUpperCase()
    .replace(/[×*]/g, "X")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/[“”″]/g, '"')
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC").replace("⁄", "/")}`)
    .replace(/\s+/g, " ")
    // A length before the code.
    .replace(/(?<![A-Z\d])(?:L ?=? ?)?\d{3,4}(?: ?MM)? (?=(?:SF[A-Z]{1,3}|DF[UISV]|RM) ?\d)/, "")
    .trim();
  if (OTHER_THINGS.some((other) => other.test(code))) return null;
  // The size comes first: later numbers are circuits or the shaft's length.
  const [first] = FORMS.flatMap(([form, read]) => {
    const found = form.exec(code);
    return found ? [{ at: found.index, size: read(found.slice(1)) }] : [];
  }).sort((a, b) => a.at - b.at);
  if (!first?.size) return null;
  const { diameterMm, leadMm = 1 } = first.size;
  if (!(diameterMm >= 4 && diameterMm <= 250 && leadMm >= 0.5 && leadMm <= 4 * diameterMm)) return null;
  // With several starts, the turns to the inch give the pitch and not the lead.
  if (first.size.inch && /START|ENTRADA/.test(code)) return { diameterMm, inch: true };
  const isDin = DIN_SERIES.test(code) && leadMm <= LONGEST_DIN_LEAD_MM;
  return { ...first.size, flange: isDin ? DIN_FLANGES[diameterMm] : undefined, shape: shapeOf(code) };
}
