import type { Dispatch, ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import type { GridRow } from "@/lib/tables/grid";
import { publicationOf, type TableName } from "@/lib/tables/rows";
import { cellTexts } from "@/lib/tables/texts";
import { Icon } from "../../../_components/icon";
import { Link } from "../../../_components/link";
import { Badge } from "../../../_components/status";
import { type GridAction, type GridState, isUnsaved, type Line } from "./lines";
import { gridTexts } from "./texts";

interface ToolbarProps {
  table: TableName;
  state: GridState;
  /** The line that the cursor is on. */
  line: Line | undefined;
  locale: Locale;
  dispatch: Dispatch<GridAction>;
  onAdd: (copyOf?: GridRow) => void;
  onShow: (lineIndex: number) => void;
}

export function Toolbar({ table, state, line, locale, dispatch, onAdd, onShow }: ToolbarProps): ReactNode {
  const t = gridTexts[locale];
  const { lines, status, sending } = state;
  const row = line?.row ?? undefined;
  const unsaved = lines.filter(isUnsaved).length;
  const isPublishedNut = table === "nuts" && Boolean(row?.published);

  function retireOrRemove(): void {
    if (!line) return;
    const retired = cellTexts[locale][row?.cells.retired ? "no" : "yes"];
    dispatch(
      isPublishedNut
        ? { type: "type", changes: [{ id: line.id, typed: { retired } }] }
        : { type: "remove", id: line.id },
    );
  }

  return (
    <div className="row justify-between">
      <div className="row">
        <button type="button" className="button" onClick={() => onAdd()}>
          <Icon name="plus" />
          {t.add}
        </button>
        <button type="button" className="button" disabled={!row} onClick={() => onAdd(row)}>
          <Icon name="copy" />
          {t.copy}
        </button>
        <button type="button" className="button" disabled={!line} onClick={retireOrRemove}>
          {!isPublishedNut ? t.remove : row?.cells.retired ? t.offerAgain : t.retire}
        </button>
      </div>
      <div className="row">
        <div role="status" className="row text-muted">
          {sending ? (
            <>
              <span className="spinner" />
              {t.saving}
            </>
          ) : (
            t.changedRows(status.changedRows)
          )}
          {status.errors > 0 && <Badge tone="fail">{t.errors(status.errors)}</Badge>}
          {!sending && unsaved > 0 && (
            <button type="button" className="button small danger" onClick={() => onShow(lines.findIndex(isUnsaved))}>
              {t.unsavedRows(unsaved)}
            </button>
          )}
        </div>
        {status.changedRows > 0 && (
          <Link className="button primary" href={`/admin/${publicationOf(table)}/review`}>
            {t.toReview}
          </Link>
        )}
      </div>
    </div>
  );
}
