import type { FieldErrors } from "@/lib/input";
import type { Display } from "@/lib/quantities/units";
import { formatCell } from "@/lib/tables/cells";
import type { ColumnHeading } from "@/lib/tables/column";
import { type DraftStatus, type EditResult, type GridRow, MAX_ROW_EDITS, type RowEdit } from "@/lib/tables/grid";

export type Typed = Record<string, string>;

/** A line of the grid. What was typed stays in it until the server has saved it or the user gives it up. */
export interface Line {
  id: string;
  /** Null until a new line is first saved. */
  row: GridRow | null;
  /** What a new line is a copy of. */
  source?: GridRow;
  typed: Typed;
  remove?: boolean;
  /** Has something that the server has not been sent. */
  waiting?: boolean;
  /** The cells of its last saved edit as they were typed, to say how they were read. */
  saved?: Typed;
  errors?: FieldErrors;
  conflict?: Extract<EditResult, { status: "conflict" }>;
}

export interface GridState {
  lines: Line[];
  status: DraftStatus;
  /** One request at a time, so that each edit carries the stamp that the one before it earned. */
  sending: { lines: Line[]; keysInView: string[] } | null;
  failure: string | null;
}

export type GridAction =
  | { type: "type"; changes: { id: string; typed: Typed }[] }
  | { type: "add"; line: Line; at: number }
  | { type: "remove" | "giveUp" | "insist"; id: string }
  | { type: "answered"; results: EditResult[]; status: DraftStatus }
  | { type: "failed"; failure: string }
  | { type: "retry" };

export function cellText({ row, source, typed }: Line, column: ColumnHeading, display: Display): string {
  return typed[column.key] ?? formatCell(column, (row ?? source)?.cells[column.key] ?? null, display);
}

export function isUnsaved({ typed, conflict }: Line): boolean {
  return Object.keys(typed).length > 0 || conflict !== undefined;
}

export function editOf({ row, source, typed, remove }: Line): RowEdit {
  return { of: row ? { key: row.key, stamp: row.stamp } : undefined, copyOf: source?.key, cells: typed, remove };
}

function settled(line: Line, sent: Line, result: EditResult): Line[] {
  switch (result.status) {
    case "removed":
      return [];
    case "invalid":
      return [{ ...line, remove: false, errors: result.errors }];
    case "conflict":
      return [{ ...line, conflict: result }];
    case "saved": {
      const typedSince = Object.entries(line.typed).filter(([column, text]) => sent.typed[column] !== text);
      return [
        {
          id: line.id,
          row: result.row,
          typed: Object.fromEntries(typedSince),
          saved: sent.typed,
          waiting: line.waiting,
          remove: line.remove,
        },
      ];
    }
  }
}

function changed(line: Line, type: "remove" | "giveUp" | "insist"): Line[] {
  const { id, conflict } = line;
  const row = conflict ? conflict.theirs : line.row;
  if (type === "insist" && row) return [{ ...line, row, conflict: undefined, waiting: true }];
  if (!row) return [];
  return [type === "remove" ? { id, row, typed: {}, remove: true, waiting: true } : { id, row, typed: {} }];
}

function apply(state: GridState, action: GridAction): GridState {
  const { lines } = state;
  const sent = state.sending?.lines ?? [];
  switch (action.type) {
    case "type": {
      const changes = new Map(action.changes.map(({ id, typed }) => [id, typed]));
      const next = lines.map((line) => {
        const typed = changes.get(line.id);
        changes.delete(line.id);
        return typed ? { ...line, typed: { ...line.typed, ...typed }, waiting: true } : line;
      });
      const added = [...changes].map(([id, typed]) => ({ id, row: null, typed, waiting: true }));
      return { ...state, lines: [...next, ...added], failure: null };
    }
    case "add":
      return { ...state, lines: [...lines.slice(0, action.at), action.line, ...lines.slice(action.at)] };
    case "remove":
    case "giveUp":
    case "insist":
      return { ...state, lines: lines.flatMap((line) => (line.id === action.id ? changed(line, action.type) : line)) };
    case "answered": {
      const next = lines.flatMap((line) => {
        const index = sent.findIndex(({ id }) => id === line.id);
        const [was, result] = [sent[index], action.results[index]];
        return was && result ? settled(line, was, result) : line;
      });
      return { lines: next, status: action.status, sending: null, failure: null };
    }
    case "failed": {
      const next = lines.map((line) => (sent.some(({ id }) => id === line.id) ? { ...line, waiting: true } : line));
      return { ...state, lines: next, sending: null, failure: action.failure };
    }
    case "retry":
      return { ...state, failure: null };
  }
}

export function gridReducer(previous: GridState, action: GridAction): GridState {
  const state = apply(previous, action);
  if (state.sending || state.failure) return state;
  const batch = state.lines.filter((line) => line.waiting && !line.conflict).slice(0, MAX_ROW_EDITS);
  if (batch.length === 0) return state;
  return {
    ...state,
    lines: state.lines.map((line) => (batch.includes(line) ? { ...line, waiting: false } : line)),
    sending: { lines: batch, keysInView: state.lines.flatMap(({ row }) => row?.key ?? []) },
  };
}

let linesMade = 0;

export function newLineId(): string {
  return `new line ${++linesMade}`;
}
