import { type CatalogEntry, installedLengthMm } from "../catalog/lookup";
import type { Screw } from "./model";
import type { OwnNut } from "./own-nut";

/** For a nut whose catalog states no length. A long one, as a short guess would shorten the span. */
const ASSUMED_LENGTH_IN_DIAMETERS = 5;

export function screwOfEntry(entry: CatalogEntry): Screw {
  const { nut, series, manufacturer } = entry;
  const diameterMm = nut.nominalDiameterMm;
  const lengthMm = installedLengthMm(entry);
  const play = manufacturer.backlash.find((row) => row.fromDiameterMm <= diameterMm && diameterMm <= row.toDiameterMm);
  return {
    nominalDiameterMm: diameterMm,
    leadMm: nut.leadMm,
    rootDiameterMm: nut.rootDiameterMm,
    pitchDiameterMm: nut.pitchDiameterMm ?? diameterMm,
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
    source: "catalog",
    retired: nut.retired,
    doubt: nut.doubt,
  };
}

/** With OBR's DN limits, as its maker's are not known. */
export function screwOfOwnNut(nut: OwnNut): Screw {
  return {
    ...nut,
    pitchDiameterMm: nut.pitchDiameterMm ?? nut.nominalDiameterMm,
    lengthBasis: "stated",
    preloadPercent: nut.preloadPercent ?? 0,
    backlashMm: null,
    dnLimitRolled: 50_000,
    dnLimitGround: 70_000,
    minTemperatureC: null,
    maxTemperatureC: null,
    source: "own",
    retired: false,
    doubt: null,
  };
}
