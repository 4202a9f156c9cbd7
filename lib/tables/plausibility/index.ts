import { codeKey } from "../../catalog/lookup";
import type { CatalogContent, Nut } from "../../catalog/model";
import type { Price } from "../../prices/model";
import { type Finding, isBlocking } from "../finding";
import { rowKey, type Rows } from "../rows";
import { checkRows } from "./any-table";
import { impossibleGeometry, nutDoubts } from "./nut";
import { manufacturerRules, priceRules, seriesRules, supportUnitRules } from "./other-rows";
import { doubtful, findingOn, impossible } from "./rule";
import { compareSimilarNuts } from "./similar-nuts";

/** The rules that need nothing but the nuts. */
export function checkNuts(nuts: readonly Nut[], published: readonly Nut[] = []): Finding[] {
  const findings = checkRows("nuts", nuts, published, impossibleGeometry);
  // An impossible row would only cast doubt on its neighbours, and a retired one is no longer sold.
  const faulty = new Set(findings.filter(isBlocking).map((finding) => finding.rowKey));
  const sound = nuts.filter((nut) => !nut.retired && !faulty.has(rowKey("nuts", nut)));
  const doubts = sound.flatMap((nut) => [...nutDoubts(nut)].map((objection) => findingOn("nuts", nut, objection)));
  return [...findings, ...doubts, ...compareSimilarNuts(sound)];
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
export function checkCatalog(draft: CatalogContent, published?: CatalogContent): Finding[] {
  return errorsFirst([
    ...checkRows("manufacturers", draft.manufacturers, published?.manufacturers ?? [], manufacturerRules),
    ...checkRows("series", draft.series, published?.series ?? [], seriesRules),
    ...checkRows("supportUnits", draft.supportUnits, published?.supportUnits ?? [], supportUnitRules),
    ...checkReferences(draft),
    ...checkNuts(draft.nuts, published?.nuts),
  ]);
}

/** A price for something that the catalog lacks only warns: the two are published apart. */
export function checkPrices(prices: readonly Price[], published: readonly Price[], catalog: CatalogContent): Finding[] {
  const units = catalog.supportUnits.flatMap((unit) => [unit.fixedUnit, unit.floatingUnit]);
  const known = new Set([...catalog.nuts.map((nut) => nut.code), ...units].map(codeKey));
  const findings = checkRows("prices", prices, published, (price) => [
    ...priceRules(price),
    ...(known.has(codeKey(price.code)) ? [] : [doubtful("unknownCode", "code", (t) => t.unknownCode(price.code))]),
  ]);
  return errorsFirst(findings);
}
