import type { Dispatch, ReactNode } from "react";
import { DASH } from "@/lib/quantities/numbers";
import type { Display } from "@/lib/quantities/units";
import { columnHelp, formatCell, headingOf } from "@/lib/tables/cells";
import type { ColumnHeading } from "@/lib/tables/column";
import { type Finding, isBlocking } from "@/lib/tables/finding";
import type { TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { NutViews } from "../../../_components/drawing";
import { Badge, Notice } from "../../../_components/status";
import { ConflictNotice } from "./conflict-notice";
import { CELL_NOTES_ID } from "./grid-line";
import { cellText, type GridAction, type Line } from "./lines";
import { gridTexts } from "./texts";

interface RowPanelProps {
  table: TableName;
  line: Line;
  column: ColumnHeading;
  findings: Finding[];
  display: Display;
  dispatch: Dispatch<GridAction>;
}

/** Beside the grid: the cell under the cursor in full, what is wrong with its row, and the nut's drawing. */
export function RowPanel({ table, line, column, findings, display, dispatch }: RowPanelProps): ReactNode {
  const { locale } = display;
  const t = gridTexts[locale];
  const { id, row, errors, conflict } = line;
  const published = row?.published?.[column.key];
  const doubt = table === "nuts" ? row?.drawn?.nut.doubt : null;
  const labelOf = (key: string): string => TABLES[table].columns.find((each) => each.key === key)?.label[locale] ?? key;

  return (
    <section aria-label={t.selectedRow} className="card stack gap-3 p-4">
      <div className="row justify-between">
        <h2 className="wrap-anywhere">{row?.name ?? t.newRow}</h2>
        {row?.cells.retired ? (
          <Badge tone="neutral">{labelOf("retired")}</Badge>
        ) : (
          row && !row.published && <Badge tone="info">{t.newRow}</Badge>
        )}
      </div>
      <div id={CELL_NOTES_ID} className="stack gap-3">
        <div>
          <p className="help font-semibold">{headingOf(column, display)}</p>
          <p className="user-text font-medium">{cellText(line, column, display) || DASH}</p>
          {published !== undefined && (
            <p className="help user-text">{t.publishedAs(formatCell(column, published, display) || DASH)}</p>
          )}
          <p className="help">{columnHelp(column, display)}</p>
        </div>
        {conflict && (
          <ConflictNotice table={table} line={line} conflict={conflict} display={display} dispatch={dispatch} />
        )}
        {errors && !conflict && (
          <Notice tone="fail" title={t.notSaved}>
            <ul>
              {Object.entries(errors).map(([key, message]) => (
                <li key={key}>
                  <span className="font-medium">{labelOf(key)}:</span> {message}
                </li>
              ))}
            </ul>
          </Notice>
        )}
        {findings.map((finding, index) => (
          <Notice key={index} tone={isBlocking(finding) ? "fail" : "warn"} title={labelOf(finding.column)}>
            {finding.message[locale]}
          </Notice>
        ))}
      </div>
      {doubt && (
        <Notice tone="warn" title={t.doubt}>
          <p className="user-text">{doubt[locale]}</p>
          <button
            type="button"
            className="button small mt-2"
            onClick={() => dispatch({ type: "type", changes: [{ id, typed: { doubt_pt: "" } }] })}
          >
            {t.clearDoubt}
          </button>
        </Notice>
      )}
      {row?.drawn && <NutViews {...row.drawn} locale={locale} />}
    </section>
  );
}
