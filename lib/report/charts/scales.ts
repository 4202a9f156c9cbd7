import { scaleLinear, scaleLog } from "d3-scale";
import type { Locale } from "../../i18n";
import { formatNumber } from "../../quantities/numbers";
import { largeNumber, powerOfTen } from "../figures";

export interface AxisSpec {
  label: string;
  /** The axis covers at least these, widened to round ticks. */
  from: number;
  to: number;
  log?: boolean;
}

interface Scale {
  /** From 0 at the axis's start to 1 at its end. */
  share: (value: number) => number;
  end: number;
  ticks: { value: number; text: string }[];
}

const TICKS = 4;
const MOST_DECADES = 6;

function logScale({ from, to }: AxisSpec, locale: Locale): Scale {
  const first = Math.floor(Math.log10(from));
  const last = Math.max(first + 1, Math.ceil(Math.log10(to)));
  const stride = Math.ceil((last - first) / MOST_DECADES);
  const exponents = Array.from(
    { length: Math.floor((last - first) / stride) + 1 },
    (_, index) => first + index * stride,
  );
  const inFull = first >= -3 && last <= 6;
  return {
    share: scaleLog([10 ** first, 10 ** last], [0, 1]),
    end: 10 ** last,
    ticks: exponents.map((exponent) => ({
      value: 10 ** exponent,
      text: inFull ? formatNumber(10 ** exponent, locale) : powerOfTen(exponent),
    })),
  };
}

export function scaleOf(spec: AxisSpec, locale: Locale): Scale {
  if (spec.log) return logScale(spec, locale);
  // A quantity that stays at zero, or as good as, still needs an axis to lie on.
  const to = spec.to - spec.from > 1e-6 ? spec.to : spec.from + 1;
  const share = scaleLinear([spec.from, to], [0, 1]).nice(TICKS);
  return {
    share,
    end: share.invert(1),
    ticks: share.ticks(TICKS).map((value) => ({ value, text: largeNumber(value, locale) })),
  };
}
