import type { Locale } from "../i18n";
import { orderTexts } from "../sheet/order.texts";
import { caption, millimetres, shortened, TEXT_SIZE } from "./annotations";
import type { DrawnAssembly } from "./assembly-form";
import { assemblyTexts } from "./assembly.texts";
import { textWidth } from "./bounds";
import { line, type Point, type Primitive, rectangle } from "./picture";

export const ROW_HEIGHT = 35;
const PADDING = 6;
const NARROWEST_CELL = 150;
const SMALLEST_TEXT = 9.5;

export type Cell = readonly [name: string, value: string];

/** Rows of named values, each row shared evenly among its cells. A long value is set smaller before it is cut. */
export function cellBlock(rows: readonly Cell[][], [left, top]: Point, width: number): Primitive[] {
  const cells = rows.flatMap((row, rowIndex) =>
    row.flatMap(([name, value], index): Primitive[] => {
      const cellWidth = width / row.length;
      const [x, y, room] = [left + index * cellWidth, top + rowIndex * ROW_HEIGHT, cellWidth - 2 * PADDING];
      const size = Math.max(SMALLEST_TEXT, Math.min(TEXT_SIZE, (room - 1) / textWidth(value, 1, true)));
      return [
        line("thin", [x, y + ROW_HEIGHT], [x, y], [x + cellWidth, y]),
        caption(name, [x + PADDING, y + 13], "start"),
        {
          kind: "text",
          text: shortened(value, room, size, true),
          at: [x + PADDING, y + 28],
          anchor: "start",
          size,
          bold: true,
        },
      ];
    }),
  );
  return [...cells, rectangle("outline", [left, top], [left + width, top + rows.length * ROW_HEIGHT])];
}

export function titleCells(
  drawn: DrawnAssembly,
  locale: Locale,
): Record<"nut" | "maker" | "screw" | "grade" | "ends" | "catalog" | "unit" | "projection", Cell> {
  const { nut, assembly, catalogVersion } = drawn;
  const t = assemblyTexts[locale].titleBlock;
  return {
    nut: [t.nut, nut.code],
    maker: [t.manufacturer, `${nut.manufacturer} · ${nut.series}`],
    screw: [t.screw, `Ø${millimetres(nut.nominalDiameterMm, locale)} × ${millimetres(nut.leadMm, locale)}`],
    grade: [t.grade, assembly.grade],
    ends: [t.ends, t.finishes[assembly.ends]],
    catalog: [t.catalog, t.version(catalogVersion)],
    unit: [t.unit, "mm"],
    projection: [t.projection, t.firstAngle],
  };
}

export function titleBlock(drawn: DrawnAssembly, corner: Point, width: number, locale: Locale): Primitive[] {
  const cells = Object.values(titleCells(drawn, locale));
  const columns = width >= 4 * NARROWEST_CELL ? 4 : 2;
  const rows = Array.from({ length: cells.length / columns }, (_, row) =>
    cells.slice(row * columns, (row + 1) * columns),
  );
  if (drawn.orderCode !== null) rows.push([[orderTexts[locale].orderCode, drawn.orderCode]]);
  return cellBlock(rows, corner, width);
}
