const DIGITS = 3;

/** To three significant digits, four from 1,000 up. A binary remainder does not count as more. */
function rounded(value: number, round: (scaled: number) => number): number {
  if (value <= 0) return 0;
  const magnitude = Math.floor(Math.log10(value));
  const step = 10 ** (magnitude - (magnitude < DIGITS ? DIGITS - 1 : DIGITS));
  return Number((round(Number((value / step).toPrecision(13))) * step).toPrecision(DIGITS + 1));
}

export function roundedDown(value: number): number {
  return rounded(value, Math.floor);
}

export function roundedUp(value: number): number {
  return rounded(value, Math.ceil);
}
