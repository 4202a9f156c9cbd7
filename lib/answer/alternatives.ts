import type { Nut } from "../catalog/model";
import type { Localized } from "../i18n";
import { fallsShort } from "../report/checks";
import { holdsPreload } from "../sizing/accuracy";
import { assessTrial, judge } from "../sizing/assess";
import { type Axis, changedAxis } from "../sizing/axis";
import { questionOf } from "../sizing/questions";
import type { QuestionId } from "../sizing/questions.texts";
import { hasRoom, isComfortable } from "../sizing/recommend";
import type { Offer, Ranking } from "../sizing/select";
import { Trial } from "../sizing/trial";
import { assemblyOf, type Pricer, type Proposal, proposalOf } from "./proposal";

/** All of these limits are ours. */
const MOST_ALTERNATIVES = 2;
/** A screw more than two sizes up is another machine. */
const MOST_DIAMETER_RATIO = 1.6;
const SMALLER_MOTOR_SHARE = 0.6;
/** Tried in turn, since the preload that a series comes with may wear it out by itself. */
const LIGHTER_PRELOADS_PERCENT = [5, 3];

interface Field {
  axis: Axis;
  recommended: Proposal;
  /** The nuts that the filters leave, but for those with a doubtful figure or of a far larger screw. */
  near: Offer[];
  /** Those of them that pass, the smallest first. */
  passing: Offer[];
  priceOf?: Pricer;
  isInStock?: (nut: Pick<Nut, "code">) => boolean;
}

interface Found {
  offer: Offer;
  change?: Proposal["change"];
  asks?: QuestionId;
}

interface AlternativeEntry extends Localized {
  /** A nut that beats the recommended one in this respect. */
  find: (field: Field) => Found | undefined;
}

function found(offer: Offer | undefined): Found | undefined {
  return offer && { offer };
}

function inStock({ axis, recommended, passing, isInStock }: Field): Found | undefined {
  if (!isInStock || isInStock(recommended)) return undefined;
  const stocked = passing.filter(({ nut }) => isInStock(nut));
  return found(stocked.find((offer) => hasRoom(axis, offer)) ?? stocked[0]);
}

function cheapest({ axis, recommended, passing, priceOf }: Field): Found | undefined {
  if (!priceOf || recommended.priceCents === null) return undefined;
  let best: { offer?: Offer; cents: number } = { cents: recommended.priceCents };
  for (const offer of passing) {
    const cents = priceOf({ nut: offer.nut, assembly: assemblyOf(new Trial(axis, offer.screw)) });
    if (cents !== null && cents < best.cents) best = { offer, cents };
  }
  return found(best.offer);
}

function withoutBacklash({ axis, recommended, near }: Field): Found | undefined {
  const holds = (trial: Trial): boolean => holdsPreload(trial.axis, trial.life);
  const preloaded = near.filter(({ screw }) => screw.preloadPercent > 0);
  if (preloaded.some(({ nut, screw }) => nut.code === recommended.code && holds(new Trial(axis, screw))))
    return undefined;
  const lighter = axis.application.preloadPercent === undefined ? LIGHTER_PRELOADS_PERCENT : [];
  for (const preloadPercent of [undefined, ...lighter]) {
    const change = preloadPercent ? { preloadPercent } : {};
    const changed = preloadPercent ? changedAxis(axis, change) : axis;
    const offer = preloaded.find(({ screw }) => {
      if (preloadPercent && preloadPercent >= screw.preloadPercent) return false;
      const trial = new Trial(changed, screw);
      return judge(trial) === "pass" && holds(trial) && isComfortable(trial);
    });
    if (offer) return { offer, change };
  }
  return undefined;
}

/** Else a stepper without its curve would be sold the steepest lead, as the only one that is known to pass. */
function smallerIfAnswered({ axis, recommended, near }: Field): Found | undefined {
  for (const offer of near) {
    if (offer.nut.nominalDiameterMm >= recommended.nominalDiameterMm) break;
    const trial = new Trial(axis, offer.screw);
    if (judge(trial) !== "unverified") continue;
    const assessment = assessTrial(trial);
    const question = questionOf(assessment);
    // A steady rest makes up for sag, which else sells a long light axis the thickest screw.
    const isShort = assessment.checks.some((check) => check.id !== "sag" && fallsShort(check));
    if (question && question.id !== "manufacturer" && !isShort) return { offer, asks: question.id };
  }
  return undefined;
}

/** In the order in which they get a place. */
export const ALTERNATIVES = {
  inStock: { find: inStock, "pt-BR": "Em estoque", en: "In stock" },
  ifAnswered: { find: smallerIfAnswered, "pt-BR": "Menor, ainda não verificada", en: "Smaller, not verified yet" },
  cheapest: { find: cheapest, "pt-BR": "Mais barata", en: "Cheapest" },
  smallest: {
    find: ({ passing, recommended }) =>
      found(passing.find(({ nut }) => nut.nominalDiameterMm < recommended.nominalDiameterMm)),
    "pt-BR": "Menor",
    en: "Smallest",
  },
  zeroBacklash: { find: withoutBacklash, "pt-BR": "Sem folga", en: "Without backlash" },
  smallerMotor: {
    find: ({ axis, passing, recommended }) =>
      found(
        passing.find(({ screw }) => {
          if (screw.leadMm >= recommended.leadMm) return false;
          const trial = new Trial(axis, screw);
          return trial.drive.peakTorqueNm <= SMALLER_MOTOR_SHARE * recommended.peakTorqueNm && isComfortable(trial);
        }),
      ),
    "pt-BR": "Menos torque",
    en: "Less torque",
  },
} satisfies Record<string, AlternativeEntry>;

export type AlternativeKind = keyof typeof ALTERNATIVES;

export interface Alternative extends Proposal {
  /** More than one where the same nut is the best in several respects. */
  kinds: AlternativeKind[];
  /** What it waits on. Any other alternative passes. */
  asks?: QuestionId;
}

/** `ranked` begins with the `passing` nuts. */
export function alternativesTo(
  recommended: Proposal,
  {
    axis,
    ranked,
    passing,
    ...sources
  }: Pick<Field, "axis" | "priceOf" | "isInStock"> & Pick<Ranking, "ranked" | "passing">,
): Alternative[] {
  const isNear = ({ nut }: Offer): boolean =>
    nut.doubt === null && nut.nominalDiameterMm <= MOST_DIAMETER_RATIO * recommended.nominalDiameterMm;
  const near = ranked.filter(isNear).sort((a, b) => a.nut.nominalDiameterMm - b.nut.nominalDiameterMm);
  const { priceOf, isInStock } = sources;
  const field = { axis, recommended, near, passing: ranked.slice(0, passing).filter(isNear), priceOf, isInStock };
  const alternatives: Alternative[] = [];
  for (const [kind, { find }] of Object.entries(ALTERNATIVES) as [AlternativeKind, AlternativeEntry][]) {
    if (alternatives.length === MOST_ALTERNATIVES) break;
    const { offer, change = {}, asks } = find(field) ?? {};
    if (!offer) continue;
    const isChanged = Object.keys(change).length > 0;
    const same = !isChanged && alternatives.find(({ code }) => code === offer.nut.code);
    if (same) same.kinds.push(kind);
    else {
      const sized = isChanged ? changedAxis(axis, change) : axis;
      alternatives.push({ ...proposalOf(sized, offer, priceOf, change), kinds: [kind], asks });
    }
  }
  return alternatives;
}
