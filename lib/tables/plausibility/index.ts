import { codeKey } from "../../catalog/lookup";
import type { CatalogContent, Nut } from "../../catalog/model";
import type { Price } from "../../prices/model";
import { type Finding, isBlocking } from "../finding";
import { byAnyKey } from "../renames";
import { rowKey, type Rows } from "../rows";
import { mapInSteps, type Steps, uncounted } from "../steps";
import { checkRows } from "./any-table";
import { impossibleGeometry, nutDoubts } from "./nut";
import { manufacturerRules, seriesRules, supportUnitRules } from "./other-rows";
import { priceRules } from "./price";
import { findingOn, impossible, type Objection } from "./rule";
import { compareSimilarNuts } from "./similar-nuts";

/** A code finds one nut, or what was saved with it would turn into another. */
function takenCodes(nut: Nut, owners: ReadonlyMap<string, Nut>): Objection[] {
  return nut.formerCodes.flatMap((code) => {
    const owner = owners.get(codeKey(code));
    return owner && owner !== nut
      ? [impossible("formerCode", "former_codes", (t) => t.formerCodeTaken(code, owner.code))]
      : [];
  });
}

/** The rules that need nothing but the nuts. */
export function* checkingNuts(nuts: readonly Nut[], published: readonly Nut[] = []): Steps<Finding[]> {
  const owners = byAnyKey("nuts", nuts);
  const findings = yield* checkRows("nuts", nuts, published, (nut) => [
    ...impossibleGeometry(nut),
    ...takenCodes(nut, owners),
  ]);
  // An impossible row would only cast doubt on its neighbours, and a retired one is no longer sold.
  const faulty = new Set(findings.filter(isBlocking).map((finding) => finding.rowKey));
  const sound = nuts.filter((nut) => !nut.retired && !faulty.has(rowKey("nuts", nut)));
  const doubts = yield* uncounted(
    mapInSteps("checking", sound, (nut) => [...nutDoubts(nut)].map((objection) => findingOn("nuts", nut, objection))),
  );
  return [...findings, ...doubts.flat(), ...(yield* compareSimilarNuts(sound))];
}

function checkReferences({ manufacturers, series, nuts }: CatalogContent): Finding[] {
  const seriesOf = new Map(manufacturers.map(({ name }) => [name, new Set<string>()]));
  for (const { manufacturer, code } of series) seriesOf.get(manufacturer)?.add(code);
  const strays = <Name extends "series" | "nuts">(table: Name, rows: Rows[Name][]): Finding[] =>
    rows
      .filter((row) => !seriesOf.has(row.manufacturer))
      .map((row) =>
        findingOn(
          table,
          row,
          impossible("unknownManufacturer", "manufacturer", (t) => t.unknownManufacturer(row.manufacturer)),
        ),
      );
  const withoutSeries = nuts
    .filter((nut) => seriesOf.get(nut.manufacturer)?.has(nut.series) === false)
    .map((nut) =>
      findingOn(
        "nuts",
        nut,
        impossible("unknownSeries", "series", (t) => t.unknownSeries(nut.manufacturer, nut.series)),
      ),
    );
  return [...strays("series", series), ...strays("nuts", nuts), ...withoutSeries];
}

function errorsFirst(findings: Finding[]): Finding[] {
  return findings.sort((a, b) => Number(isBlocking(b)) - Number(isBlocking(a)));
}

/** All that is impossible or doubtful in a catalog, and its large jumps from the published one. */
export function* checkingCatalog(draft: CatalogContent, published?: CatalogContent): Steps<Finding[]> {
  return errorsFirst([
    ...(yield* checkRows("manufacturers", draft.manufacturers, published?.manufacturers ?? [], manufacturerRules)),
    ...(yield* checkRows("series", draft.series, published?.series ?? [], seriesRules)),
    ...(yield* checkRows("supportUnits", draft.supportUnits, published?.supportUnits ?? [], supportUnitRules)),
    ...checkReferences(draft),
    ...(yield* checkingNuts(draft.nuts, published?.nuts)),
  ]);
}

/** A price for something that the catalog lacks only warns: the two are published apart. */
export function* checkingPrices(
  prices: readonly Price[],
  published: readonly Price[],
  catalog: CatalogContent,
): Steps<Finding[]> {
  return errorsFirst(
    yield* checkRows("prices", prices, published, priceRules({ version: 0, prices: [...prices] }, catalog)),
  );
}
