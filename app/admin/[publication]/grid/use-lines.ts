import { useRouter } from "next/navigation";
import { type Dispatch, useEffect, useReducer, useRef } from "react";
import { commonTexts } from "@/lib/i18n/common.texts";
import type { Display } from "@/lib/quantities/units";
import { type DraftStatus, type GridRow, MAX_KEYS_IN_VIEW } from "@/lib/tables/grid";
import type { TableName } from "@/lib/tables/rows";
import { saveRowsAction } from "../actions";
import { editOf, type GridAction, gridReducer, type GridState } from "./lines";

/** The grid's lines, each edit saved to the draft as soon as it is made. */
export function useLines(
  table: TableName,
  rows: GridRow[],
  status: DraftStatus,
  display: Display,
): [GridState, Dispatch<GridAction>] {
  const [state, dispatch] = useReducer(gridReducer, {
    lines: rows.map((row) => ({ id: row.key, row, typed: {} })),
    status,
    sending: null,
    failure: null,
  });
  const router = useRouter();
  const hasWritten = useRef(false);
  const { sending } = state;
  const { locale } = display;
  const { force } = display.units;

  useEffect(() => {
    if (!sending) return;
    hasWritten.current = true;
    const keysInView = sending.keysInView.slice(0, MAX_KEYS_IN_VIEW);
    saveRowsAction({ table, edits: sending.lines.map(editOf), typedIn: { locale, force }, keysInView }).then(
      (answer) => dispatch("failure" in answer ? { type: "failed", ...answer } : { type: "answered", ...answer }),
      () => dispatch({ type: "failed", failure: commonTexts[locale].offline }),
    );
  }, [sending, table, locale, force]);

  // Or the Back button would bring back the rows as they were first loaded.
  useEffect(
    () => () => {
      if (hasWritten.current) router.refresh();
    },
    [router],
  );

  return [state, dispatch];
}
