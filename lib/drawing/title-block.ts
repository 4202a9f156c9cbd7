import type { Locale } from "../i18n";
import { caption, millimetres, shortened, TEXT_SIZE } from "./annotations";
import type { DrawnAssembly } from "./assembly-form";
import { assemblyTexts } from "./assembly.texts";
import { line, type Point, type Primitive, rectangle } from "./picture";

const ROW_HEIGHT = 35;
const PADDING = 6;
const NARROWEST_CELL = 150;

export function titleBlock(drawn: DrawnAssembly, [left, top]: Point, width: number, locale: Locale): Primitive[] {
  const { nut, assembly, catalogVersion } = drawn;
  const t = assemblyTexts[locale].titleBlock;
  const cells: [name: string, value: string][] = [
    [t.nut, nut.code],
    [t.manufacturer, `${nut.manufacturer} · ${nut.series}`],
    [t.screw, `Ø${millimetres(nut.nominalDiameterMm, locale)} × ${millimetres(nut.leadMm, locale)}`],
    [t.grade, assembly.grade],
    [t.ends, t.finishes[assembly.ends]],
    [t.catalog, t.version(catalogVersion)],
    [t.unit, "mm"],
    [t.projection, t.firstAngle],
  ];
  const columns = width >= 4 * NARROWEST_CELL ? 4 : 2;
  const cellWidth = width / columns;
  const bottom = top + (cells.length / columns) * ROW_HEIGHT;
  return [
    ...cells.flatMap(([name, value], index): Primitive[] => {
      const [x, y] = [left + (index % columns) * cellWidth, top + Math.floor(index / columns) * ROW_HEIGHT];
      const text = shortened(value, cellWidth - 2 * PADDING, TEXT_SIZE, true);
      return [
        line("thin", [x, y + ROW_HEIGHT], [x, y], [x + cellWidth, y]),
        caption(name, [x + PADDING, y + 13], "start"),
        { kind: "text", text, at: [x + PADDING, y + 28], anchor: "start", size: TEXT_SIZE, bold: true },
      ];
    }),
    rectangle("outline", [left, top], [left + width, bottom]),
  ];
}
