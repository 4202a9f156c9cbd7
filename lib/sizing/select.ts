import { browseNuts } from "../catalog/browse";
import { type CatalogEntry, offeredEntries } from "../catalog/lookup";
import type { CatalogContent } from "../catalog/model";
import { holdsPreload } from "./accuracy";
import { judge } from "./assess";
import type { Axis } from "./axis";
import { lifeFigures } from "./life";
import type { Screw, Verdict } from "./model";
import { bestOf, type Passing } from "./recommend";
import { screwOfEntry } from "./screw";
import { Trial } from "./trial";

export interface Filters {
  manufacturer?: string;
  series?: string;
  nominalDiameterMm?: number;
  leadMm?: number;
  zeroBacklash?: boolean;
  maxBodyDiameterMm?: number;
  maxLengthMm?: number;
  search?: string;
}

export interface Offer extends CatalogEntry {
  screw: Screw;
}

export interface Ranking {
  ranked: Offer[];
  /** How many of the first ones pass. */
  passing: number;
  /** The one to buy. Null where none passes. */
  recommended: Offer | null;
}

const offersByCatalog = new WeakMap<CatalogContent, Offer[]>();

/** By smaller diameter, smaller lead, lower rating and code. Sorted once per version, so that ranking is linear. */
function offersOf(catalog: CatalogContent): Offer[] {
  let offers = offersByCatalog.get(catalog);
  if (offers) return offers;
  offers = offeredEntries(catalog)
    .sort(
      ({ nut: a }, { nut: b }) =>
        a.nominalDiameterMm - b.nominalDiameterMm ||
        a.leadMm - b.leadMm ||
        a.dynamicRatingN - b.dynamicRatingN ||
        (a.code < b.code ? -1 : 1),
    )
    .map((entry) => ({ ...entry, screw: screwOfEntry(entry) }));
  offersByCatalog.set(catalog, offers);
  return offers;
}

/** A nut whose size is not stated is not known to fit a space. */
function fitsSpace({ nut, screw }: Offer, { maxBodyDiameterMm, maxLengthMm }: Filters): boolean {
  return (
    (maxBodyDiameterMm === undefined || (nut.dimensions.D ?? Infinity) <= maxBodyDiameterMm) &&
    (maxLengthMm === undefined || (screw.lengthBasis !== "assumed" && screw.lengthMm <= maxLengthMm))
  );
}

function filteredOffers(catalog: CatalogContent, axis: Axis, filters: Filters): Offer[] {
  const { manufacturer, series, nominalDiameterMm, leadMm, zeroBacklash, search } = filters;
  const found =
    search && new Set(browseNuts(catalog, { search, sort: "diameter", descending: false }).map(({ nut }) => nut));
  return offersOf(catalog).filter(
    (offer) =>
      (manufacturer === undefined || offer.nut.manufacturer === manufacturer) &&
      (series === undefined || offer.nut.series === series) &&
      (nominalDiameterMm === undefined || offer.nut.nominalDiameterMm === nominalDiameterMm) &&
      (leadMm === undefined || offer.nut.leadMm === leadMm) &&
      (!zeroBacklash || holdsPreload(axis, lifeFigures(axis, offer.screw))) &&
      (!found || found.has(offer.nut)) &&
      fitsSpace(offer, filters),
  );
}

/**
 * Every offered nut that the filters leave, by verdict, and within a verdict the smallest first. It keeps no checks:
 * holding those of 10,000 nuts costs the garbage collector far more than redoing the few that are shown.
 */
export function rankNuts(catalog: CatalogContent, axis: Axis, filters?: Filters): Ranking {
  const byVerdict: Record<Verdict, Offer[]> = { pass: [], unverified: [], fail: [] };
  const passing: Passing[] = [];
  for (const offer of filters ? filteredOffers(catalog, axis, filters) : offersOf(catalog)) {
    const trial = new Trial(axis, offer.screw);
    const verdict = judge(trial);
    byVerdict[verdict].push(offer);
    if (verdict === "pass") passing.push({ offer, peakTorqueNm: trial.drive.peakTorqueNm });
  }
  const { pass, unverified, fail } = byVerdict;
  return {
    ranked: pass.concat(unverified, fail),
    passing: pass.length,
    recommended: bestOf(axis, passing) ?? pass[0] ?? null,
  };
}
