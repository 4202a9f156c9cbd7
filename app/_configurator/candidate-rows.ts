import { availabilityText } from "@/lib/availability/texts";
import type { Locale } from "@/lib/i18n";
import { canonicalNumber, formatNumber } from "@/lib/quantities/numbers";
import { type Display, formatQuantity } from "@/lib/quantities/units";
import { checkRow, describeShortfall } from "@/lib/report/checks";
import { lifeText } from "@/lib/report/figures";
import type { Candidate } from "@/lib/sizing/candidates";
import type { Check, Verdict } from "@/lib/sizing/model";
import { answerTexts } from "./answer.texts";
import { configuratorTexts } from "./texts";

const LETTERS = ["D", "L", "A", "W"] as const;
/** A nut that fails more than these is far off, and its figures would only bury the near misses. */
const MOST_FAILURES_IN_FULL = 3;
/** Even around the clock. */
const CENTURY_H = 100 * 365.25 * 24;

/** A nut of the list, as finished text. */
export interface CandidateRow {
  code: string;
  pickLabel: string;
  subtitle: string;
  verdict: Verdict;
  /** The tightest margin of a nut that passes, else each check that keeps it from passing. */
  reasons: string[];
  lesserPreload?: { percent: string; label: string };
  /** Words for what is so of this nut. */
  recommended?: string;
  doubt?: string;
  availability?: string;
  figures: string[];
}

export function figureHeadings(locale: Locale): string[] {
  const { life, torque } = configuratorTexts[locale].columns;
  return [life, torque, ...LETTERS];
}

function reasonsOf({ verdict, tightest, failed, unchecked }: Candidate, display: Display): string[] {
  const briefly = (check: Check): string => {
    const { name, margin } = checkRow(check, display);
    return `${name} ${margin}`.trim();
  };
  const inFull = (check: Check): string => describeShortfall(check, display);
  if (verdict === "pass") return tightest ? [briefly(tightest)] : [];
  if (verdict === "unverified") return unchecked.map(inFull);
  return failed.length > MOST_FAILURES_IN_FULL ? [failed.map(briefly).join(" · ")] : failed.map(inFull);
}

export function candidateRow(candidate: Candidate, recommended: string | null, display: Display): CandidateRow {
  const { code, lifeH, dimensions, largestPassingPreloadPercent: percent } = candidate;
  const { locale } = display;
  const t = configuratorTexts[locale];
  const number = (value: number | null): string => formatNumber(value, locale);
  const pairLength = candidate.shape === "doubleKeyway" ? ` (${number(candidate.installedLengthMm)})` : "";
  return {
    code,
    pickLabel: t.pick(code),
    subtitle: `${candidate.manufacturer} · ${number(candidate.nominalDiameterMm)} × ${number(candidate.leadMm)}`,
    verdict: candidate.verdict,
    reasons: reasonsOf(candidate, display),
    ...(percent !== null && {
      lesserPreload: {
        percent: canonicalNumber(percent),
        label: t.passesWithPreload(formatQuantity(percent, "%", display)),
      },
    }),
    ...(code === recommended && { recommended: answerTexts[locale].recommended }),
    ...(candidate.hasDoubt && { doubt: t.doubtfulFigure }),
    ...(candidate.availability && { availability: availabilityText(candidate.availability, locale) }),
    figures: [
      lifeH !== null && lifeH > CENTURY_H ? t.overACentury : lifeText(lifeH, locale),
      formatQuantity(candidate.peakTorqueNm, "torque", display, 2),
      ...LETTERS.map((letter) => number(dimensions[letter]) + (letter === "L" ? pairLength : "")),
    ],
  };
}
