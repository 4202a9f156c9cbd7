import { type CatalogEntry, installedLengthMm } from "../catalog/lookup";
import type { Screw } from "./model";
import { estimatedRootMm, type OwnNut } from "./own-nut";
import { ESTIMATED_RIGIDITY_FACTOR, loadedTurns } from "./rigidity";

/** For a nut whose catalog states no length. A long one, as a short guess would shorten the span. */
const ASSUMED_LENGTH_IN_DIAMETERS = 5;

export function screwOfEntry(entry: CatalogEntry): Screw {
  const { nut, series, manufacturer } = entry;
  const diameterMm = nut.nominalDiameterMm;
  const lengthMm = installedLengthMm(entry);
  const play = manufacturer.backlash.find((row) => row.fromDiameterMm <= diameterMm && diameterMm <= row.toDiameterMm);
  const pitchDiameterMm = nut.pitchDiameterMm ?? diameterMm;
  const turns = loadedTurns(nut.circuits);
  return {
    nominalDiameterMm: diameterMm,
    leadMm: nut.leadMm,
    rootDiameterMm: nut.rootDiameterMm,
    rootBasis: "stated",
    pitchDiameterMm,
    dynamicRatingN: nut.dynamicRatingN,
    staticRatingN: nut.staticRatingN,
    lengthMm: lengthMm ?? ASSUMED_LENGTH_IN_DIAMETERS * diameterMm,
    lengthBasis: lengthMm === null ? "assumed" : series.shape === "doubleKeyway" ? "pair" : "stated",
    preloadPercent: series.preloadPercent,
    backlashMm: play?.backlashMm ?? null,
    dnLimitRolled: manufacturer.dnLimitRolled,
    dnLimitGround: manufacturer.dnLimitGround,
    minTemperatureC: manufacturer.minTemperatureC,
    maxTemperatureC: manufacturer.maxTemperatureC,
    rigidityNPerUm: nut.rigidityNPerUm ?? (turns && ESTIMATED_RIGIDITY_FACTOR * pitchDiameterMm * turns),
    rigidityBasis: nut.rigidityNPerUm === null && turns ? "estimated" : "stated",
    longestShaftMm: series.longestShaftMm,
    source: "catalog",
    retired: nut.retired,
    doubt: nut.doubt,
  };
}

/** With OBR's DN limits, as its maker's are not known. */
export function screwOfOwnNut(nut: OwnNut): Screw {
  return {
    nominalDiameterMm: nut.nominalDiameterMm,
    leadMm: nut.leadMm,
    rootDiameterMm: nut.rootDiameterMm ?? estimatedRootMm(nut),
    rootBasis: nut.rootDiameterMm === undefined ? "estimated" : "stated",
    pitchDiameterMm: nut.pitchDiameterMm ?? nut.nominalDiameterMm,
    dynamicRatingN: nut.dynamicRatingN ?? null,
    staticRatingN: nut.staticRatingN ?? null,
    lengthMm: nut.lengthMm ?? ASSUMED_LENGTH_IN_DIAMETERS * nut.nominalDiameterMm,
    lengthBasis: nut.lengthMm === undefined ? "assumed" : "stated",
    preloadPercent: nut.preloadPercent ?? 0,
    backlashMm: null,
    dnLimitRolled: 50_000,
    dnLimitGround: 70_000,
    minTemperatureC: null,
    maxTemperatureC: null,
    rigidityNPerUm: nut.rigidityNPerUm ?? null,
    rigidityBasis: "stated",
    longestShaftMm: null,
    source: "own",
    retired: false,
    doubt: null,
  };
}
