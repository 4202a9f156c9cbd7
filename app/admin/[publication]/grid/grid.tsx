"use client";

import { type ReactNode, useMemo, useState } from "react";
import type { DecimalMark } from "@/lib/quantities/decimal-mark";
import type { Display } from "@/lib/quantities/units";
import type { Finding } from "@/lib/tables/finding";
import type { DraftStatus, GridRow } from "@/lib/tables/grid";
import type { TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { EmptyState } from "../../../_components/list";
import { Notice } from "../../../_components/status";
import { type Cursor, within } from "./cursor";
import { GridTable } from "./grid-table";
import { isUnsaved, newLineId } from "./lines";
import { placePasted, settlePasted } from "./paste";
import { MarkQuestion, Readings } from "./readings";
import { RowPanel } from "./row-panel";
import { gridTexts } from "./texts";
import { Toolbar } from "./toolbar";
import { useLeaveGuard } from "./use-leave-guard";
import { useLines } from "./use-lines";

interface GridProps {
  table: TableName;
  rows: GridRow[];
  status: DraftStatus;
  display: Display;
  empty: { title: string; text: string };
}

function byRow(findings: Finding[]): Map<string | undefined, Finding[]> {
  const groups = new Map<string | undefined, Finding[]>();
  for (const finding of findings) groups.set(finding.rowKey, [...(groups.get(finding.rowKey) ?? []), finding]);
  return groups;
}

/** One page of any table of a draft, edited as in a spreadsheet. */
export function Grid({ table, rows, status, display, empty }: GridProps): ReactNode {
  const t = gridTexts[display.locale];
  const { columns, keyColumns } = TABLES[table];
  const [state, dispatch] = useLines(table, rows, status, display);
  const [wanted, setWanted] = useState<Cursor>();
  const [refusedPaste, setRefusedPaste] = useState<string>();
  const [asked, setAsked] = useState<{ range: string[][]; at: Cursor; doubtful: string }>();
  const { lines, sending, failure } = state;
  const cursor = within(wanted ?? { line: 0, column: 0 }, lines.length, columns.length);
  const [line, column] = [lines[cursor.line], columns[cursor.column]];
  const findings = useMemo(() => byRow(state.status.findings), [state.status]);
  const disputed = lines.findIndex(({ conflict }) => conflict);
  const show = (index: number): void => setWanted({ ...cursor, line: index });
  useLeaveGuard(sending !== null, lines.some(isUnsaved), t.leaveUnsaved);

  function add(source?: GridRow): void {
    const at = source ? cursor.line + 1 : lines.length;
    const nameColumn = keyColumns.at(-1) ?? "";
    // A misprint or a doubt is about the nut that it was written for.
    const remarks = table === "nuts" ? { note_pt: "", doubt_pt: "" } : undefined;
    dispatch({
      type: "add",
      at,
      line: { id: newLineId(), row: null, source, typed: source ? { [nameColumn]: "", ...remarks } : {} },
    });
    setWanted({ line: at, column: source ? columns.findIndex(({ key }) => key === nameColumn) : 0 });
  }

  function paste(range: string[][], at = cursor, mark?: DecimalMark): void {
    const settled = settlePasted(table, at, range, display.locale, mark);
    setAsked("doubtful" in settled ? { range, at, ...settled } : undefined);
    if ("doubtful" in settled) return;
    const placed = placePasted(table, lines, at, settled.range);
    setRefusedPaste("refused" in placed ? t.paste[placed.refused] : undefined);
    if ("refused" in placed) return;
    dispatch({ type: "type", changes: placed.changes });
    const first = lines.findIndex(({ id }) => id === placed.changes[0]?.id);
    show(first < 0 ? lines.length : first);
  }

  return (
    <div className="stack gap-3">
      <Toolbar
        table={table}
        state={state}
        line={line}
        locale={display.locale}
        dispatch={dispatch}
        onAdd={add}
        onShow={show}
      />
      <noscript>
        <Notice tone="info">{t.needsScript}</Notice>
      </noscript>
      {failure && (
        <Notice tone="fail" role="alert">
          {failure}{" "}
          <button type="button" className="button small" onClick={() => dispatch({ type: "retry" })}>
            {t.retry}
          </button>
        </Notice>
      )}
      {disputed >= 0 && !line?.conflict && (
        <Notice tone="fail" role="alert">
          {t.conflict.elsewhere(lines[disputed]?.row?.name ?? "")}{" "}
          <button type="button" className="button small" onClick={() => show(disputed)}>
            {t.conflict.show}
          </button>
        </Notice>
      )}
      {refusedPaste && (
        <Notice tone="warn" role="alert">
          {refusedPaste}
        </Notice>
      )}
      {asked && (
        <MarkQuestion
          doubtful={asked.doubtful}
          display={display}
          onAnswer={(mark) => paste(asked.range, asked.at, mark)}
        />
      )}
      {line && column ? (
        <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_22rem]">
          <div className="stack gap-2">
            <GridTable
              table={table}
              lines={lines}
              findings={findings}
              cursor={cursor}
              wanted={wanted}
              display={display}
              dispatch={dispatch}
              onMove={setWanted}
              onPaste={paste}
            />
            <Readings lines={lines} columns={columns} display={display} />
            <p className="help">{t.keys}</p>
          </div>
          <RowPanel
            table={table}
            line={line}
            column={column}
            findings={findings.get(line.row?.key) ?? []}
            display={display}
            dispatch={dispatch}
          />
        </div>
      ) : (
        <EmptyState title={empty.title}>{empty.text}</EmptyState>
      )}
    </div>
  );
}
