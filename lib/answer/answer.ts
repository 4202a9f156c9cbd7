import type { CatalogContent, Nut } from "../catalog/model";
import { fallsShort } from "../report/checks";
import type { Application } from "../sizing/application";
import { assess } from "../sizing/assess";
import { type Axis, changedAxis } from "../sizing/axis";
import { type Candidate, candidateOf, closestToPassing } from "../sizing/candidates";
import type { Question } from "../sizing/model";
import { questionOf } from "../sizing/questions";
import { hasRoom, KEYED } from "../sizing/recommend";
import { type Filters, type Offer, type Ranking, rankNuts } from "../sizing/select";
import { type Alternative, alternativesTo } from "./alternatives";
import { type Pricer, type Proposal, proposalOf } from "./proposal";
import { type Change, smallestChanges } from "./smallest-changes";

const MOST_CHANGES = 3;
/** Remedies are sought for the closest few sizes of screw; for more only if those have none, as where no unit fits. */
const CLOSEST = { fewSizes: 4, mostSizes: 12, nuts: 100 };

/** Why this nut, and not the first of the list. */
export type Reason = "smallest" | "tight" | "margin" | "doubt" | "flange" | "torque";

type Finding =
  | { verdict: "pass"; nut: Proposal; reason: Reason; alternatives: Alternative[] }
  | { verdict: "unverified"; nut: Proposal; question: Question; changes: Change[] }
  /** `nut` comes closest, and its failed checks are what limits the axis. */
  | { verdict: "fail"; nut: Candidate; changes: Change[] };

/** What the configurator leads with. */
export type Answer = Finding & {
  application: Application;
  /** Where none of the filtered nuts passes: the one that is recommended without the filters. */
  withoutFilters: string | null;
};

interface Selection {
  catalog: CatalogContent;
  axis: Axis;
  filters?: Filters;
  ranking: Ranking;
  priceOf?: Pricer;
  isInStock?: (nut: Pick<Nut, "code">) => boolean;
}

function reasonFor(axis: Axis, ranked: Offer[], recommended: Offer): Reason {
  if (!hasRoom(axis, recommended)) return "tight";
  const before = ranked.slice(0, ranked.indexOf(recommended));
  if (before.length === 0) return "smallest";
  const passedOver = before.filter((offer) => hasRoom(axis, offer));
  if (passedOver.length === 0) return before.some(({ screw }) => screw.doubt) ? "doubt" : "margin";
  return passedOver.every(({ series }) => KEYED.has(series.shape)) && !KEYED.has(recommended.series.shape)
    ? "flange"
    : "torque";
}

function changesFor({ catalog, axis, filters }: Selection, closest: Offer[], question?: Question): Change[] {
  const isWorthOffering = ({ kinds, change }: Change): boolean =>
    // That would repeat the question's own answer.
    !(question?.id === "bearing" && kinds.includes("bearing")) &&
    // A remedy makes its nut pass, but less preload could take that nut out of the filtered list.
    (!filters?.zeroBacklash || rankNuts(catalog, changedAxis(axis, change), filters).passing > 0);
  const among = (from: number, to: number): Change[] =>
    smallestChanges(axis, closest.slice(from, to)).filter(isWorthOffering).slice(0, MOST_CHANGES);
  const near = among(0, CLOSEST.fewSizes);
  return near.length > 0 ? near : among(CLOSEST.fewSizes, CLOSEST.mostSizes);
}

function onePerSize(offers: Offer[]): Offer[] {
  const sizeOf = ({ nut }: Offer): string => `${nut.nominalDiameterMm} ${nut.leadMm}`;
  return offers.filter((offer, at) => offers.findIndex((other) => sizeOf(other) === sizeOf(offer)) === at);
}

function findingOf(selection: Selection, first: Offer): Finding {
  const { axis, ranking, priceOf, isInStock } = selection;
  if (ranking.recommended) {
    const nut = proposalOf(axis, ranking.recommended, priceOf);
    const alternatives = alternativesTo(nut, { axis, ...ranking, priceOf, isInStock });
    return { verdict: "pass", nut, reason: reasonFor(axis, ranking.ranked, ranking.recommended), alternatives };
  }
  const closest = onePerSize(closestToPassing(ranking, axis, CLOSEST.nuts));
  const question = questionOf(assess(axis, first.screw));
  if (!question)
    return { verdict: "fail", nut: candidateOf(axis, closest[0] ?? first), changes: changesFor(selection, closest) };
  // Where only a figure is missing, the axis is not at fault.
  const isAtFault = fallsShort(question.check) || question.id === "manufacturer" || question.id === "bearing";
  const changes = isAtFault ? changesFor(selection, closest, question) : [];
  return { verdict: "unverified", nut: proposalOf(axis, first, priceOf), question, changes };
}

/** Null where the filters leave no nut. */
export function answerOf(selection: Selection): Answer | null {
  const { catalog, axis, filters = {}, ranking } = selection;
  const [first] = ranking.ranked;
  if (!first) return null;
  const mayHide = ranking.passing === 0 && Object.keys(filters).length > 0;
  return {
    ...findingOf(selection, first),
    application: axis.application,
    withoutFilters: (mayHide && rankNuts(catalog, axis).recommended?.nut.code) || null,
  };
}
