import type { Nut } from "../../catalog/model";
import type { Finding } from "../finding";
import { loadedTurns } from "../notations";
import type { Steps } from "../steps";
import { assumedTurns } from "./nut";
import { doubtful, findingOn, type Objection } from "./rule";

type GroupRule = (group: Nut[]) => Iterable<[Nut, Objection]>;

const DYNAMIC = "dynamic_rating_n";
const TWINS_DIFFER = 1.05;
const OUTRATES = 1.3;
const FAR_FROM_MEDIAN = 1.7;

function groupBy(nuts: readonly Nut[], traits: (nut: Nut) => unknown[]): Nut[][] {
  const groups = new Map<string, Nut[]>();
  for (const nut of nuts) {
    const key = JSON.stringify([nut.manufacturer, ...traits(nut)]);
    const group = groups.get(key);
    if (group) group.push(nut);
    else groups.set(key, [nut]);
  }
  return [...groups.values()];
}

const byRating = (a: Nut, b: Nut): number => a.dynamicRatingN - b.dynamicRatingN;

/** Pairs each nut with the weakest of those before it, where that one is weaker by more than the factor. */
function* outrated(ordered: Nut[], factor: number): Iterable<{ strong: Nut; weak: Nut }> {
  let weak: Nut | undefined;
  for (const nut of ordered) {
    if (!weak || nut.dynamicRatingN < weak.dynamicRatingN) weak = nut;
    else if (nut.dynamicRatingN > weak.dynamicRatingN * factor) yield { strong: nut, weak };
  }
}

/** Either figure of a pair may be the wrong one, so both nuts are marked, each once. */
function* markBoth(
  rule: "twinRatings" | "fewerTurnsStronger" | "smallerStronger",
  pairs: Iterable<{ strong: Nut; weak: Nut }>,
): Iterable<[Nut, Objection]> {
  const marked = new Set<Nut>();
  for (const { strong, weak } of pairs) {
    const objection = doubtful(rule, DYNAMIC, (t, n) =>
      t[rule](`${strong.code} (${n(strong.dynamicRatingN)} N)`, `${weak.code} (${n(weak.dynamicRatingN)} N)`),
    );
    yield [strong, objection];
    if (!marked.has(weak)) yield [weak, objection];
    marked.add(weak);
  }
}

const twinRatings: GroupRule = (twins) => markBoth("twinRatings", outrated(twins.sort(byRating), TWINS_DIFFER));

const fewerTurnsStronger: GroupRule = (group) => {
  const stated = group.filter((nut) => loadedTurns(nut.circuits) !== null);
  const ordered = stated.sort((a, b) => assumedTurns(b) - assumedTurns(a) || byRating(a, b));
  return markBoth("fewerTurnsStronger", outrated(ordered, OUTRATES));
};

const smallerStronger: GroupRule = (group) => {
  const ordered = group.sort((a, b) => b.nominalDiameterMm - a.nominalDiameterMm || byRating(b, a));
  return markBoth("smallerStronger", outrated(ordered, 1));
};

function* staticFarFromPeers(group: Nut[]): Iterable<[Nut, Objection]> {
  const perTurn = (nut: Nut): number => nut.staticRatingN / assumedTurns(nut);
  const median = group.map(perTurn).sort((a, b) => a - b)[group.length >> 1];
  if (group.length < 3 || !median) return;
  for (const nut of group) {
    const times = perTurn(nut) / median;
    if (Math.max(times, 1 / times) <= FAR_FROM_MEDIAN) continue;
    const rounded = Number(times.toPrecision(2));
    yield [
      nut,
      doubtful("farFromSimilar", "static_rating_n", (t, n) => t.farFromSimilar(n(nut.staticRatingN), n(rounded))),
    ];
  }
}

function* ballSizes(onShaft: Nut[]): Iterable<[Nut, Objection]> {
  const stated = onShaft.filter((nut) => nut.shaftModel !== null && nut.ballDiameterMm !== null);
  const [commonest, ...others] = groupBy(stated, (nut) => [nut.ballDiameterMm]).sort((a, b) => b.length - a.length);
  const usual = commonest?.[0];
  if (!usual) return;
  for (const nut of others.flat()) {
    const objection = doubtful("ballSizes", "ball_diameter_mm", (t, n) =>
      t.ballSizes(nut.shaftModel ?? "", n(nut.ballDiameterMm ?? 0), usual.code, n(usual.ballDiameterMm ?? 0)),
    );
    yield [nut, objection];
  }
}

const track = (nut: Nut): unknown[] => [nut.nominalDiameterMm, nut.leadMm, nut.ballDiameterMm];

/** Each rule with what its nuts have in common, besides the manufacturer. */
const RULES: [GroupRule, (nut: Nut) => unknown[]][] = [
  [twinRatings, (nut) => [...track(nut), loadedTurns(nut.circuits) ?? nut.series, nut.staticRatingN]],
  [fewerTurnsStronger, track],
  [smallerStronger, (nut) => [nut.series, nut.leadMm, nut.ballDiameterMm, loadedTurns(nut.circuits)]],
  [staticFarFromPeers, track],
  [ballSizes, (nut) => [nut.shaftModel]],
];

/** Sorts within groups and never compares every pair, so the time grows as n log n. */
export function* compareSimilarNuts(nuts: readonly Nut[]): Steps<Finding[]> {
  const findings: Finding[] = [];
  for (const [rule, traits] of RULES) {
    for (const group of groupBy(nuts, traits)) {
      yield { stage: "checking", done: 0, total: 0 };
      for (const [nut, objection] of rule(group)) findings.push(findingOn("nuts", nut, objection));
    }
  }
  return findings;
}
