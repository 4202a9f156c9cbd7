import { type KeyboardEvent, type ReactNode, useRef } from "react";
import { type Cursor, moved } from "./cursor";

interface CellEditorProps {
  label: string;
  text: string;
  /** Opened by typing over the cell. As in a spreadsheet, the side arrows then leave the cell and not the caret. */
  replaces: boolean;
  cursor: Cursor;
  /** With a null text the cell stays as it was; with a null cursor the focus has gone elsewhere. */
  onEnd: (text: string | null, next: Cursor | null) => void;
}

function leavesBy({ key, shiftKey }: KeyboardEvent, replaces: boolean): string | undefined {
  if (key === "Enter") return shiftKey ? "ArrowUp" : "ArrowDown";
  if (key === "Tab") return shiftKey ? "ArrowLeft" : "ArrowRight";
  return key === "ArrowUp" || key === "ArrowDown" || (replaces && key.startsWith("Arrow")) ? key : undefined;
}

export function CellEditor({ label, text, replaces, cursor, onEnd }: CellEditorProps): ReactNode {
  const ended = useRef(false);
  // An input drops line breaks, so a text that was only looked at must not count as typed.
  const touched = useRef(replaces);

  function end(typed: string | null, next: Cursor | null): void {
    if (!ended.current) onEnd(touched.current ? typed : null, next);
    ended.current = true;
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing) return;
    const arrow = leavesBy(event, replaces);
    if (arrow) end(event.currentTarget.value, moved(cursor, arrow, false));
    else if (event.key === "Escape") end(null, { ...cursor });
    else return;
    event.preventDefault();
  }

  return (
    <input
      aria-label={label}
      autoFocus
      autoComplete="off"
      defaultValue={text.replaceAll("\n", " ")}
      maxLength={2000}
      onChange={() => (touched.current = true)}
      onKeyDown={onKeyDown}
      onBlur={(event) => end(event.currentTarget.value, null)}
    />
  );
}
