export interface Cursor {
  line: number;
  column: number;
}

const PAGE_STEP = 12;

const STEPS: Record<string, [lines: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE_STEP, 0],
  PageDown: [PAGE_STEP, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

export function within({ line, column }: Cursor, lines: number, columns: number): Cursor {
  return { line: Math.max(0, Math.min(lines - 1, line)), column: Math.max(0, Math.min(columns - 1, column)) };
}

/** Tab steps along the row, and past its ends leaves the grid, which must not trap the keyboard. */
export function tabbed({ line, column }: Cursor, backwards: boolean, columns: number): Cursor | null {
  const next = column + (backwards ? -1 : 1);
  return next >= 0 && next < columns ? { line, column: next } : null;
}

/** Where a key leads, as in a spreadsheet: with Ctrl, as far as the grid goes. Null for a key that does not move. */
export function moved({ line, column }: Cursor, key: string, toEdge: boolean): Cursor | null {
  const step = STEPS[key];
  if (!step) return null;
  const [down, right] = step;
  if (!toEdge) return { line: line + down, column: column + right };
  const far = (direction: number): number => (direction === 0 ? 0 : direction * Infinity);
  return { line: line + far(Number.isFinite(right) ? down : right), column: column + far(right) };
}
