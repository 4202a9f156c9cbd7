interface Figure {
  what: string;
  unit: string;
  value: number;
  baseline: number;
  /** On the ratio to the baseline, but for `atMostValue`. */
  target: { atLeast: number } | { atMost: number } | { atMostValue: number };
}

const brief = (value: number) => Number(value.toPrecision(3)).toLocaleString("en");

function judge({ value, baseline, unit, target }: Figure): [string, boolean] {
  if ("atLeast" in target) return [`≥ ${target.atLeast} ×`, value / baseline >= target.atLeast];
  if ("atMost" in target) return [`≤ ${target.atMost} ×`, value / baseline <= target.atMost];
  return [`≤ ${target.atMostValue} ${unit}`, value <= target.atMostValue];
}

export function printHeading() {
  console.log("| what | figure | baseline | ratio | target | |\n|---|---|---|---|---|---|");
}

export function print(figure: Figure) {
  const { what, unit, value, baseline } = figure;
  const [target, isMet] = judge(figure);
  const cells = [
    what,
    `${brief(value)} ${unit}`,
    `${brief(baseline)} ${unit}`,
    `${(value / baseline).toFixed(2)} ×`,
    target,
  ];
  console.log(`| ${cells.join(" | ")} | ${isMet ? "met" : "MISSED"} |`);
}
