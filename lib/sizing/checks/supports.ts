import type { SupportUnit } from "../../catalog/model";
import type { Application } from "../application";
import { bearingHolds, hasFixedEnd } from "../bearing";
import type { Trial } from "../trial";
import type { CheckEntry } from "./entry";

function isMachinedForFixedUnit(application: Application): boolean {
  return application.ends === "machined" && hasFixedEnd(application);
}

/**
 * Where no unit fits, a bearing as strong as one of the catalog's can be had, but not as one whose journal is thicker
 * than the screw. A screw too thin for them all is held against the smallest.
 */
function unitsLikeItsBearing({ axis: { supportUnits }, screw }: Trial): SupportUnit[] {
  const thinnestMm = Math.min(...supportUnits.map((unit) => unit.fixedJournalMm));
  return supportUnits.filter(
    ({ fixedJournalMm }) => fixedJournalMm < screw.rootDiameterMm || fixedJournalMm === thinnestMm,
  );
}

/** Such a bearing's rigidity is not known, unless the user states it. */
function someUnitWouldHold(trial: Trial): boolean {
  const { axis, screw, layout, bearing } = trial;
  return unitsLikeItsBearing(trial).some(({ dynamicRatingN, loadLimitN }) =>
    bearingHolds(axis, screw, layout.spanMm, { dynamicRatingN, loadLimitN, rigidityNPerUm: bearing.rigidityNPerUm }),
  );
}

/** A unit that is not ordered fails nothing: the customer may have a stronger bearing. */
function judgedBy(stated: "bearingDynamicRatingN" | "bearingLoadLimitN"): Pick<CheckEntry, "askedBy" | "isExcused"> {
  const isKnown = (application: Application): boolean =>
    application.orderSupportUnits || application[stated] !== undefined;
  return {
    askedBy: (application) => isKnown(application) || isMachinedForFixedUnit(application),
    isExcused: ({ application }) => !isKnown(application),
  };
}

const LACKING = {
  "pt-BR": "Nenhum mancal do pedido garante isto. Informe o seu rolamento, ou escolha um mancal ou fuso maior.",
  en: "No unit in the order assures this. State your own bearing, or choose a larger unit or screw.",
};

const REMEDIES = ["supportUnit", "slidingEnd", "mounting", "bearing", "ramps", "speed", "force", "mass"] as const;

export const SUPPORT_CHECKS = {
  supportLife: {
    ...judgedBy("bearingDynamicRatingN"),
    unit: "h",
    appliesTo: (trial) =>
      trial.bearing.dynamicRatingN !== null || trial.application.orderSupportUnits || !someUnitWouldHold(trial),
    demand: ({ application }) => application.requiredLifeH,
    capacity: ({ bearing, support }) => (bearing.dynamicRatingN === null ? null : (support.supportLifeH ?? Infinity)),
    asks: () => "bearing",
    remedies: [...REMEDIES, "life", "stroke"],
    "pt-BR": ["Vida do mancal", LACKING["pt-BR"]],
    en: ["Support bearing life", LACKING.en],
  },
  supportLoad: {
    ...judgedBy("bearingLoadLimitN"),
    unit: "force",
    appliesTo: (trial) =>
      trial.bearing.loadLimitN !== null ||
      trial.application.orderSupportUnits ||
      // A stated rating answers for life, and must not take the question of the load away with it.
      (trial.bearing.dynamicRatingN !== null &&
        unitsLikeItsBearing(trial).every(({ loadLimitN }) => loadLimitN < trial.support.bearingLoadN)),
    demand: ({ support }) => support.bearingLoadN,
    capacity: ({ bearing }) => bearing.loadLimitN,
    asks: () => "bearing",
    remedies: REMEDIES,
    "pt-BR": ["Carga no mancal", LACKING["pt-BR"]],
    en: ["Support bearing load", LACKING.en],
  },
} satisfies Record<string, CheckEntry>;
