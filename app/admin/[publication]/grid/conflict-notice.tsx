import type { Dispatch, ReactNode } from "react";
import { DASH } from "@/lib/quantities/numbers";
import type { Display } from "@/lib/quantities/units";
import { formatCell, headingOf } from "@/lib/tables/cells";
import type { ColumnHeading } from "@/lib/tables/column";
import type { TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { Notice } from "../../../_components/status";
import { cellText, type GridAction, type Line, newLineId } from "./lines";
import { gridTexts } from "./texts";

interface ConflictNoticeProps {
  table: TableName;
  line: Line;
  conflict: NonNullable<Line["conflict"]>;
  display: Display;
  dispatch: Dispatch<GridAction>;
}

/** Shows both edits of a row, and leaves the choice to the admin who came second. */
export function ConflictNotice({
  table,
  line,
  conflict: { theirs, editedBy },
  display,
  dispatch,
}: ConflictNoticeProps): ReactNode {
  const t = gridTexts[display.locale].conflict;
  const columns: readonly ColumnHeading[] = TABLES[table].columns;
  const { id, row, typed } = line;
  const disputed = theirs ? columns.filter(({ key }) => key in typed || theirs.cells[key] !== row?.cells[key]) : [];

  function insist(): void {
    dispatch({ type: "insist", id });
    if (theirs || line.remove) return;
    const whole = Object.fromEntries(columns.map((column) => [column.key, cellText(line, column, display)]));
    dispatch({ type: "type", changes: [{ id: newLineId(), typed: whole }] });
  }

  return (
    <Notice tone="fail" role="alert" title={(theirs ? t.changed : t.removed)(editedBy ?? t.someone)}>
      <dl className="my-2 wrap-anywhere">
        {disputed.map((column) => (
          <div key={column.key} className="mt-1">
            <dt className="font-medium">{headingOf(column, display)}</dt>
            <dd>{t.theirs(formatCell(column, theirs?.cells[column.key] ?? null, display) || DASH)}</dd>
            {column.key in typed && <dd>{t.yours(typed[column.key] || DASH)}</dd>}
          </div>
        ))}
      </dl>
      <div className="row">
        <button type="button" className="button small" onClick={insist}>
          {t.insist}
        </button>
        <button type="button" className="button small" onClick={() => dispatch({ type: "giveUp", id })}>
          {t.giveUp}
        </button>
      </div>
    </Notice>
  );
}
