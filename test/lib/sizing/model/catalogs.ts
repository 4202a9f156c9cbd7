import { FIRST_CATALOG } from "@/db/catalog-v1";

const { nuts, series, supportUnits } = FIRST_CATALOG;

/** A made-up nut, too thin for any support unit. */
const thinNut = (nominalDiameterMm, leadMm, dynamicRatingN) => ({
  ...nuts[0],
  code: `SAMPLE${nominalDiameterMm}`,
  nominalDiameterMm,
  leadMm,
  rootDiameterMm: nominalDiameterMm - 2.2,
  dynamicRatingN,
});

export const CATALOGS = {
  new: FIRST_CATALOG,
  /** What an upgraded installation keeps: BK units only, and no depth of their keyways. */
  upgraded: {
    ...FIRST_CATALOG,
    supportUnits: supportUnits
      .filter(({ fixedUnit }) => fixedUnit.startsWith("BK"))
      .map((unit) => ({ ...unit, keyDepthMm: null })),
  },
  /** Made-up figures in the columns that ours leave empty. */
  filledIn: {
    ...FIRST_CATALOG,
    series: series.map((row, index) => ({ ...row, longestShaftMm: [1500, 3000, 8000][index % 3] })),
    nuts: [thinNut(10, 4, 4000), thinNut(12, 10, 6000), ...nuts].map((nut) => ({
      ...nut,
      rigidityNPerUm: nut.dynamicRatingN / 50,
      pitchDiameterMm: nut.nominalDiameterMm + 0.5,
    })),
  },
};
