import {
  type Dispatch,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from "react";
import { inEveryLanguage } from "@/lib/i18n";
import type { Display } from "@/lib/quantities/units";
import { headingOf } from "@/lib/tables/cells";
import type { ColumnHeading } from "@/lib/tables/column";
import type { Finding } from "@/lib/tables/finding";
import { splitPasted } from "@/lib/tables/pasted";
import type { TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { CellEditor } from "./cell-editor";
import { type Cursor, moved, tabbed } from "./cursor";
import { GridLine, widthOf } from "./grid-line";
import styles from "./grid.module.css";
import { cellText, type GridAction, type Line } from "./lines";

interface GridTableProps {
  table: TableName;
  lines: Line[];
  findings: Map<string | undefined, Finding[]>;
  cursor: Cursor;
  /** A new object at each move that the user makes. The focus follows those, and stays put otherwise. */
  wanted: Cursor | undefined;
  display: Display;
  dispatch: Dispatch<GridAction>;
  onMove: (cursor: Cursor) => void;
  onPaste: (range: string[][]) => void;
}

/** A dimension is headed by its letter alone, as in the catalogs and on the drawing beside the grid. */
function shortened(column: ColumnHeading): ColumnHeading {
  return column.key.length === 1 ? { ...column, label: inEveryLanguage(() => column.key) } : column;
}

export function GridTable({
  table,
  lines,
  findings,
  cursor,
  wanted,
  display,
  dispatch,
  onMove,
  onPaste,
}: GridTableProps): ReactNode {
  const columns: readonly ColumnHeading[] = TABLES[table].columns;
  const element = useRef<HTMLTableElement>(null);
  const [editing, setEditing] = useState<{ text: string; replaces: boolean }>();
  const [line, column] = [lines[cursor.line], columns[cursor.column]];
  const text = line && column ? cellText(line, column, display) : "";

  function write(typed: string): void {
    if (line && column && typed !== text)
      dispatch({ type: "type", changes: [{ id: line.id, typed: { [column.key]: typed } }] });
  }

  function endEditing(typed: string | null, next: Cursor | null): void {
    setEditing(undefined);
    if (typed !== null) write(typed);
    if (next) onMove(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (editing || !line || !column) return;
    const { key } = event;
    const command = (event.ctrlKey || event.metaKey) && !event.altKey && !event.getModifierState("AltGraph");
    const step = key === "Tab" ? tabbed(cursor, event.shiftKey, columns.length) : moved(cursor, key, command);
    const next = event.altKey ? null : step;
    const above = lines[cursor.line - 1];
    if (next) onMove(next);
    else if (key === "Enter" || key === "F2") setEditing({ text, replaces: false });
    else if (key === "Delete" || key === "Backspace") write("");
    else if (key === "Escape" && line.row && !line.conflict) dispatch({ type: "giveUp", id: line.id });
    else if (command && key === "d" && above) write(cellText(above, column, display));
    else if (!command && (key.length === 1 || key === "Dead"))
      setEditing({ text: key === "Dead" ? "" : key, replaces: true });
    else return;
    event.preventDefault();
  }

  function onClick({ target }: MouseEvent): void {
    if (target instanceof HTMLInputElement) return;
    const cell = target instanceof Element ? target.closest("td") : null;
    const row = cell?.closest("tr");
    if (!cell || !row) return;
    const isAgain = wanted && row.sectionRowIndex === cursor.line && cell.cellIndex === cursor.column;
    if (isAgain) setEditing({ text, replaces: false });
    else onMove({ line: row.sectionRowIndex, column: cell.cellIndex });
  }

  // Browsers send clipboard events to the document when the focus is not in a text field.
  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    if (!element.current?.contains(document.activeElement) || !event.clipboardData) return;
    if (event.type === "copy") {
      if (editing) return;
      event.clipboardData.setData("text/plain", text);
    } else {
      const range = splitPasted(event.clipboardData.getData("text/plain"));
      const cells = range.flat();
      if (cells.length <= 1 && (editing || !cells[0])) return;
      setEditing(undefined);
      onPaste(range);
    }
    event.preventDefault();
  });

  useEffect(() => {
    const listener = (event: ClipboardEvent): void => onClipboard(event);
    document.addEventListener("copy", listener);
    document.addEventListener("paste", listener);
    return () => {
      document.removeEventListener("copy", listener);
      document.removeEventListener("paste", listener);
    };
  }, []);

  useEffect(() => {
    const cell = wanted && element.current?.querySelector<HTMLElement>('td[tabindex="0"]');
    cell?.focus({ preventScroll: true });
    cell?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [wanted]);

  const editor = editing && column && (
    <CellEditor label={headingOf(column, display)} {...editing} cursor={cursor} onEnd={endEditing} />
  );
  return (
    <div className={styles.scroll}>
      <table
        ref={element}
        role="grid"
        aria-label={TABLES[table].label[display.locale]}
        className={styles.grid}
        onKeyDown={onKeyDown}
        onClick={onClick}
      >
        <thead>
          <tr>
            {columns.map((heading) => (
              <th key={heading.key} scope="col" data-width={widthOf(heading)} title={heading.label[display.locale]}>
                {headingOf(shortened(heading), display)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map((shown) => (
            <GridLine
              key={shown.id}
              line={shown}
              columns={columns}
              findings={findings.get(shown.row?.key)}
              display={display}
              activeColumn={shown === line ? cursor.column : undefined}
              editor={shown === line ? editor : undefined}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
