import type { Nut } from "../../catalog/model";
import { N_PER_KGF } from "../../quantities/units";
import { loadedTurns } from "../notations";
import { NUTS } from "../nuts";
import { doubtful, impossible, type Objection } from "./rule";

export function* impossibleGeometry({ nominalDiameterMm: d, rootDiameterMm, dimensions }: Nut): Iterable<Objection> {
  // No comparison holds with NaN, so a dimension that the nut lacks raises nothing.
  const [D, A, W] = [dimensions.D ?? NaN, dimensions.A ?? NaN, dimensions.W ?? NaN];
  if (rootDiameterMm >= d) {
    yield impossible("rootOverNominal", "root_diameter_mm", (t, n) => t.rootOverNominal(n(rootDiameterMm), n(d)));
  }
  if (D <= d) yield impossible("bodyUnderScrew", "D", (t, n) => t.bodyUnderScrew(n(D), n(d)));
  if (A <= D) yield impossible("flangeUnderBody", "A", (t, n) => t.flangeUnderBody(n(A), n(D)));
  if (W <= D) yield impossible("boltCircle", "W", (t, n) => t.boltCircleInBody(n(W), n(D)));
  else if (W >= A) yield impossible("boltCircle", "W", (t, n) => t.boltCircleOutside(n(W), n(A)));
}

/** The least and the most that each length is of the nominal diameter, with room for miniature and heavy nuts. */
const PROPORTIONS: Record<string, [number, number]> = {
  lead_mm: [0.03, 4],
  root_diameter_mm: [0.6, 1],
  pitch_diameter_mm: [0.85, 1.15],
  ball_diameter_mm: [0.03, 0.4],
  D: [1, 4],
  L: [0.5, 8],
  A: [1, 7],
  W: [1, 6],
  T: [0.1, 1.5],
  X: [0.08, 0.9],
  Y: [0.1, 1.5],
  Z: [0.05, 1],
  H: [1, 7],
  G: [0.5, 3.5],
  flange_thread_length_mm: [0.15, 2],
  keyway_length_mm: [0.25, 2.5],
  keyway_width_mm: [0.04, 0.5],
  keyway_depth_mm: [0.02, 0.3],
  spacer_mm: [0.02, 0.4],
};

function* outOfProportion(nut: Nut): Iterable<Objection> {
  const d = nut.nominalDiameterMm;
  for (const { key, read } of NUTS.columns) {
    const [least, most] = PROPORTIONS[key] ?? [];
    const length = least && read(nut);
    if (!least || !most || typeof length !== "number" || (length >= least * d && length <= most * d)) continue;
    yield doubtful("lostDecimal", key, (t, n) => t.lostDecimal(n(length), n(d)));
  }
}

/** A nut whose catalog states no turns counts as one of the commonest kind. */
export function assumedTurns(nut: Nut): number {
  return loadedTurns(nut.circuits) ?? 4;
}

/** How a dynamic rating grows with the loaded turns. */
const TURNS_EXPONENT = 0.86;

/**
 * Ratings follow the screw's diameter, the depth of its groove and the turns. The factors are round middle values of
 * the OBR and Bressane catalogs, whose nuts lie between 0.55 and 3.9 times the result. A wrong unit is 9.8 times off.
 */
function* unusualRatings(nut: Nut): Iterable<Objection> {
  const { nominalDiameterMm: d, dynamicRatingN, staticRatingN } = nut;
  const grooveMm = d - nut.rootDiameterMm;
  const turns = assumedTurns(nut);
  const ratings = [
    ["dynamic_rating_n", dynamicRatingN, 200 * Math.sqrt(d) * grooveMm ** 1.2 * turns ** TURNS_EXPONENT],
    ["static_rating_n", staticRatingN, 105 * d * grooveMm * turns],
  ] as const;
  for (const [column, ratingN, usualN] of ratings) {
    const about = Number(usualN.toPrecision(2));
    if (ratingN < usualN / 3) {
      yield doubtful("unusualRating", column, (t, n) => t.lowRating(n(ratingN), n(about), n(ratingN * N_PER_KGF)));
    } else if (ratingN > usualN * 4.5) {
      yield doubtful("unusualRating", column, (t, n) => t.highRating(n(ratingN), n(about)));
    }
  }
  if (dynamicRatingN > staticRatingN) {
    yield doubtful("swappedRatings", "static_rating_n", (t, n) =>
      t.swappedRatings(n(staticRatingN), n(dynamicRatingN)),
    );
  }
}

function* doubtfulFlange({ dimensions: { D, A, W, X } }: Nut): Iterable<Objection> {
  if (W === null || X === null) return;
  if (D !== null && W - X < D) yield doubtful("boltHoles", "W", (t, n) => t.holesCutBody(n(X), n(W), n(D)));
  if (A !== null && W + X > A) yield doubtful("boltHoles", "W", (t, n) => t.holesCutRim(n(X), n(W), n(A)));
}

/** The doubts that a nut raises on its own. Its geometry must be possible. */
export function* nutDoubts(nut: Nut): Iterable<Objection> {
  for (const letter of ["D", "L"] as const) {
    if (nut.dimensions[letter] === null) yield doubtful("missingDimension", letter, (t) => t.missingDimension(letter));
  }
  yield* outOfProportion(nut);
  yield* unusualRatings(nut);
  yield* doubtfulFlange(nut);
}
