import type { ReactNode } from "react";
import { type DecimalMark, markAnswers } from "@/lib/quantities/decimal-mark";
import { readingNote } from "@/lib/quantities/read";
import { quantityTexts } from "@/lib/quantities/texts";
import type { Display } from "@/lib/quantities/units";
import { headingOf, measureOfColumn } from "@/lib/tables/cells";
import type { ColumnHeading } from "@/lib/tables/column";
import { Notice } from "../../../_components/status";
import type { Line } from "./lines";

interface ReadingsProps {
  lines: Line[];
  columns: readonly ColumnHeading[];
  display: Display;
}

/** How the saved figures were read, where that is not plain. Not only the cursor's line: Enter moves on from it. */
export function Readings({ lines, columns, display }: ReadingsProps): ReactNode {
  const notes = lines.flatMap(({ row, saved }) =>
    columns.flatMap((column) => {
      const [typed, measure] = [saved?.[column.key], measureOfColumn(column)];
      const note = typed && measure && readingNote(typed, measure, display);
      return note ? `${row?.name ?? ""}, ${headingOf(column, display)}: “${typed}”. ${note}` : [];
    }),
  );
  if (notes.length === 0) return null;
  return (
    <div aria-live="polite" className="reading">
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </div>
  );
}

interface QuestionProps {
  doubtful: string;
  display: Display;
  onAnswer: (mark: DecimalMark) => void;
}

export function MarkQuestion({ doubtful, display: { locale }, onAnswer }: QuestionProps): ReactNode {
  return (
    <Notice tone="warn" role="alert">
      <p>{quantityTexts[locale].whichMark(doubtful)}</p>
      <div className="row mt-2">
        {markAnswers(doubtful, locale).map(({ mark, label }) => (
          <button key={mark} type="button" className="button small" onClick={() => onAnswer(mark)}>
            {label}
          </button>
        ))}
      </div>
    </Notice>
  );
}
