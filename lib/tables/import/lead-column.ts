import { type FileFinding, fileWarning } from "./fault";
import { type Grid, rawText } from "./grid";
import type { Layout } from "./layout";

const SAMPLE_ROWS = 200;

/**
 * Makers head the lead with an l, often typed as I, which could as well be a length or a count of turns. It is taken
 * for the lead where every code spells out the diameter and that figure, as 2505 does.
 */
export function withLeadColumn(layout: Layout, rows: Grid): { layout: Layout; findings: FileFinding[] } {
  const { columns, headers, headerRows } = layout;
  const positionOf = (wanted: string): number => columns.findIndex(({ key }) => key === wanted);
  const [code, diameter] = [positionOf("code"), positionOf("nominal_diameter_mm")];
  const spellsOut = (position: number): boolean =>
    rows.slice(0, SAMPLE_ROWS).every(({ cells }) => {
      const [d, lead] = [diameter, position].map((at) => rawText(cells[at]).replace(/[.,]0+$/, ""));
      return (
        /^\d+ \d+$/.test(`${d} ${lead}`) && new RegExp(`(?<![1-9])${d}\\D?0?${lead}(?!\\d)`).test(rawText(cells[code]))
      );
    });
  const isSought = positionOf("lead_mm") < 0 && code >= 0 && diameter >= 0 && rows.length > 0;
  const position = isSought ? headers.findIndex((header, at) => /^[Ilℓ]( \(mm\))?$/.test(header) && spellsOut(at)) : -1;
  if (position < 0) return { layout, findings: [] };
  const place = { line: headerRows.at(-1)?.line ?? 1, position, column: "lead_mm" };
  return {
    layout: { ...layout, columns: columns.with(position, { key: "lead_mm", unit: null }) },
    findings: [fileWarning("inferredColumn", place, (t) => t.leadByCodes)],
  };
}
