import { memo, type ReactNode } from "react";
import type { Display } from "@/lib/quantities/units";
import type { ColumnHeading } from "@/lib/tables/column";
import type { Finding } from "@/lib/tables/finding";
import { Icon } from "../../../_components/icon";
import { cellText, type Line } from "./lines";

export const CELL_NOTES_ID = "cell-notes";

export function widthOf(column: ColumnHeading): "number" | "prose" | "name" {
  if ("range" in column) return "number";
  return column.kind === "text" && column.maxLength > 100 ? "prose" : "name";
}

type Mark = "error" | "warning" | "typed" | "changed";

function markOf({ row, typed, errors, conflict }: Line, key: string, findings: Finding[]): Mark | undefined {
  if (errors?.[key] || (conflict && key in typed)) return "error";
  if (key in typed) return "typed";
  const finding = findings.find(({ column }) => column === key);
  if (finding) return finding.severity;
  return row?.published && !(key in row.published) ? undefined : "changed";
}

/** The first column stays in view, so it also tells of a fault further along its line. */
function faultOf({ row, errors, conflict }: Line, findings: Finding[]): Mark | undefined {
  if (errors || conflict) return "error";
  return findings[0]?.severity ?? (row?.drawn?.nut.doubt && "doubt_pt" in row.cells ? "warning" : undefined);
}

interface GridLineProps {
  line: Line;
  columns: readonly ColumnHeading[];
  findings: Finding[] | undefined;
  display: Display;
  activeColumn: number | undefined;
  editor: ReactNode;
}

export const GridLine = memo(function GridLine({
  line,
  columns,
  findings = [],
  display,
  activeColumn,
  editor,
}: GridLineProps): ReactNode {
  return (
    <tr
      data-active={activeColumn === undefined ? undefined : ""}
      data-retired={line.row?.cells.retired ? "" : undefined}
    >
      {columns.map((column, index) => {
        const mark = markOf(line, column.key, findings);
        const sign = index === 0 ? faultOf(line, findings) : mark;
        const isActive = index === activeColumn;
        return (
          <td
            key={column.key}
            data-width={widthOf(column)}
            data-mark={mark}
            tabIndex={isActive ? 0 : undefined}
            aria-invalid={mark === "error" || undefined}
            aria-describedby={isActive ? CELL_NOTES_ID : undefined}
          >
            {(sign === "error" || sign === "warning") && (
              <span data-sign={sign}>
                <Icon name={sign === "error" ? "cross" : "warning"} />
              </span>
            )}
            {cellText(line, column, display)}
            {isActive && editor}
          </td>
        );
      })}
    </tr>
  );
});
