import type { ReactNode } from "react";
import { PAGE_SIZE } from "@/lib/input/paging";
import { formatNumber } from "@/lib/quantities/numbers";
import type { Display } from "@/lib/quantities/units";
import { formatChanged, headingOf } from "@/lib/tables/cells";
import type { ColumnHeading } from "@/lib/tables/column";
import type { RowChange } from "@/lib/tables/compare";
import { TABLES } from "@/lib/tables/tables";
import type { ApiOutput } from "@/server/trpc/router";
import { DataTable, Pager, SearchForm } from "../../_components/list";
import { publicationTexts } from "./texts";

function ChangedCells({ change: { table, kind, cells }, display }: { change: RowChange; display: Display }): ReactNode {
  const t = publicationTexts[display.locale];
  const columns: readonly ColumnHeading[] = TABLES[table].columns;
  const list = (
    <dl className="grid min-w-36 gap-x-4 gap-y-1 sm:grid-cols-[minmax(8rem,16rem)_minmax(10rem,1fr)]">
      {cells.map((cell) => {
        const { column: key, before, after } = cell;
        const column = columns.find((each) => each.key === key);
        if (!column) return null;
        const percent =
          typeof before === "number" && typeof after === "number" && before > 0 ? (after / before - 1) * 100 : null;
        return (
          <div key={key} className="contents">
            <dt className="text-muted">{headingOf(column, display)}</dt>
            <dd className="user-text">
              {kind !== "added" && <del className="text-muted">{formatChanged(column, cell, "before", display)}</del>}
              {kind === "changed" && " → "}
              {kind !== "removed" && (
                <ins className="font-semibold no-underline">{formatChanged(column, cell, "after", display)}</ins>
              )}
              {percent !== null && (
                <span className="help">{` (${percent > 0 ? "+" : ""}${formatNumber(percent, display.locale, 1)} %)`}</span>
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
  if (kind === "changed" || cells.length < 3) return list;
  return (
    <details className="fold">
      <summary className="font-normal">{t.cells(cells.length)}</summary>
      {list}
    </details>
  );
}

interface ChangesProps {
  changes: ApiOutput["draft"]["review"]["changes"];
  path: string;
  query: URLSearchParams;
  display: Display;
  /** What can be done about one row. */
  action?: (change: RowChange) => ReactNode;
}

/** A comparison, cell by cell. */
export function Changes({
  changes: { rows, counts, page, hasMore },
  path,
  query,
  display,
  action,
}: ChangesProps): ReactNode {
  const { locale } = display;
  const t = publicationTexts[locale];
  const kept = [...query].filter(([name]) => name !== "search" && name !== "page");
  return (
    <section className="stack gap-3">
      <div>
        <h2>{t.changes}</h2>
        <p className="text-muted">{t.counts(counts)}</p>
      </div>
      {(counts.added + counts.changed + counts.removed > PAGE_SIZE || query.has("search")) && (
        <SearchForm query={query} locale={locale} label={t.searchChanges}>
          {kept.map(([name, value]) => (
            <input key={name} type="hidden" name={name} value={value} />
          ))}
        </SearchForm>
      )}
      {rows.length === 0 ? (
        <p>{t.noneFound.title}</p>
      ) : (
        <DataTable label={t.changes}>
          <thead>
            <tr>
              <th scope="col">{t.row}</th>
              <th scope="col">{t.cellsHeading}</th>
              {action && <td className="bg-page/60" />}
            </tr>
          </thead>
          <tbody>
            {rows.map((change) => (
              <tr key={`${change.table} ${change.key}`} className="align-top">
                <th scope="row" className="w-48 min-w-36 wrap-anywhere">
                  {change.name}
                  <p className="help font-normal">
                    {TABLES[change.table].label[locale]} · {t.kinds[change.kind]}
                  </p>
                </th>
                <td>
                  <ChangedCells change={change} display={display} />
                </td>
                {action && <td>{action(change)}</td>}
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
      <Pager path={path} query={query} locale={locale} page={page} hasMore={hasMore} />
    </section>
  );
}
