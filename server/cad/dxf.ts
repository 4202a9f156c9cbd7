import {
  Colors,
  type DimensionType,
  type DxfBlock,
  DxfWriter,
  LinearDimension,
  point3d,
  TextHorizontalAlignment,
  Units,
  type vec3_t,
} from "@tarikjabiri/dxf";
import { millimetres, shopFigure, TEXT_SIZE } from "@/lib/drawing/annotations";
import type { DrawnAssembly } from "@/lib/drawing/assembly-form";
import { boundsOf } from "@/lib/drawing/bounds";
import { CAD_SCALE, cadSheet } from "@/lib/drawing/cad-sheet";
import { type Pen, PENS } from "@/lib/drawing/pens";
import type { Dimension, Label, Point, Primitive } from "@/lib/drawing/picture";
import type { Locale } from "@/lib/i18n";

const TEXT_LAYER = "TEXT";
const DIMENSION_STYLE = "FUSO";
/** A DXF text's height is that of its capitals. */
const CAPITAL_HEIGHT_EM = 0.73;
const ALIGNMENTS = {
  start: TextHorizontalAlignment.Left,
  middle: TextHorizontalAlignment.Center,
  end: TextHorizontalAlignment.Right,
};
/** Some programs ignore a file's own patterns, and show only the line types whose names they know. */
const LINE_TYPES: Partial<Record<Pen, string>> = { hidden: "DASHED", centre: "CENTER", phantom: "DIVIDE" };

const toMm = (units: number): number => Number((units / CAD_SCALE).toFixed(6));
/** In a DXF, y runs up. */
const place = ([x, y]: Point): vec3_t => point3d(toMm(x), toMm(-y));

/** A layer for each pen, made when it is first used. */
function layerOf(dxf: DxfWriter, pen: Pen): string {
  const name = pen.toUpperCase();
  if (dxf.layer(name)) return name;
  const { ink, dashes = [] } = PENS[pen];
  const lineType = LINE_TYPES[pen];
  const pattern = dashes.map((length, index) => toMm(index % 2 === 0 ? length : -length));
  if (lineType) dxf.addLType(lineType, pen, pattern);
  dxf.addLayer(name, ink === "ink" ? Colors.White : Colors.Cyan, lineType ?? "Continuous");
  return name;
}

/** A line break would end the value and be read as the next group code. */
const oneLine = (text: string): string => text.replace(/\s+/g, " ");

function addText(space: DxfBlock, { at, size, text, anchor, upright }: Label): void {
  space.addText(place(at), toMm(size * CAPITAL_HEIGHT_EM), oneLine(text), {
    layerName: TEXT_LAYER,
    rotation: upright ? 90 : 0,
    horizontalAlignment: ALIGNMENTS[anchor],
    secondAlignmentPoint: place(at),
  });
}

function addPrimitive(dxf: DxfWriter, space: DxfBlock, shape: Primitive): void {
  if (shape.kind === "text") return addText(space, shape);
  // Named on the entity too, for readers that do not look at its layer.
  const options = { layerName: layerOf(dxf, shape.pen), lineType: LINE_TYPES[shape.pen] };
  if (shape.kind === "circle") space.addCircle(place(shape.centre), toMm(shape.radius), options);
  else if (shape.kind === "arc") {
    const [fromDeg, toDeg] = [(720 - shape.toDeg) % 360, (720 - shape.fromDeg) % 360];
    space.addArc(place(shape.centre), toMm(shape.radius), fromDeg, toDeg, options);
  } else {
    shape.points.forEach((end, index) => {
      const start = shape.points[index - 1];
      if (start) space.addLine(place(start), place(end), options);
    });
  }
}

/** The text with `<>` for its figure, which a CAD program then takes from the geometry. */
function withLiveFigure(text: string, sizeMm: number, locale: Locale): string {
  const figures = [shopFigure(sizeMm, locale), millimetres(sizeMm, locale)];
  const found = [...text.matchAll(/\d+(?:[.,]\d+)*/g)].find(([figure]) => figures.includes(figure));
  return found ? `${text.slice(0, found.index)}<>${text.slice(found.index + found[0].length)}` : text;
}

/** Its block is its alone (32), and its text stays where it was put when a program draws it anew (128). */
class PlacedDimension extends LinearDimension {
  protected override dimensionType = (32 | 128) as DimensionType;
}

/** The entity holds what is measured, and its block how that looks until a program draws it anew. */
function addDimension(dxf: DxfWriter, dimension: Dimension, blockName: string, locale: Locale): void {
  const { from, to, through, upright, parts } = dimension;
  const block = dxf.blocks.addBlock(blockName, dxf.document.objects, false);
  block.flags = 1; // Anonymous.
  for (const part of parts) addPrimitive(dxf, block, part);
  const labels = parts.filter((part) => part.kind === "text");
  const { left, top, right, bottom } = boundsOf(labels);
  const sizeMm = toMm(Math.abs(upright ? to[1] - from[1] : to[0] - from[0]));
  const placed = new PlacedDimension(place(from), place(to), {
    blockName,
    layerName: layerOf(dxf, "dimension"),
    styleName: DIMENSION_STYLE,
    angle: upright ? 90 : 0,
    definitionPoint: place(through),
    middlePoint: place([(left + right) / 2, (top + bottom) / 2]),
    ActualMeasurement: sizeMm,
    text: withLiveFigure(oneLine(labels[0]?.text ?? ""), sizeMm, locale),
  });
  dxf.modelSpace.addEntity(placed);
}

function addStyles(dxf: DxfWriter, locale: Locale): void {
  const { styleStandard } = dxf.document;
  // The default font, txt, has no accents.
  styleStandard.fontFileName = "arial.ttf";
  Object.assign(dxf.addDimStyle(DIMENSION_STYLE), {
    ...{ DIMTXSTY: styleStandard.handle, DIMTXT: toMm(TEXT_SIZE * CAPITAL_HEIGHT_EM), DIMGAP: 1 },
    ...{ DIMSCALE: 1, DIMLFAC: 1, DIMASZ: 1.75, DIMEXO: 0.5, DIMEXE: 1 },
    // As in ISO 129: the text above its line and along it, with no trailing zeros.
    ...{ DIMTAD: 1, DIMTIH: 0, DIMTOH: 0, DIMDEC: 2, DIMZIN: 8, DIMDSEP: shopFigure(0.5, locale).charCodeAt(1) },
  });
}

/** The drawing at full size in millimetres, with the drive end's tip at the origin and the axis along x. UTF-8. */
export function writeDxf(drawn: DrawnAssembly, locale: Locale): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  // This version of DXF is UTF-8 whatever the code page, but some readers notice that only if one is named.
  dxf.setVariable("$DWGCODEPAGE", { 3: "ANSI_1252" });
  dxf.setVariable("$MEASUREMENT", { 70: 1 });
  dxf.setVariable("$LTSCALE", { 40: 1 });
  dxf.addLayer(TEXT_LAYER, Colors.White, "Continuous");
  addStyles(dxf, locale);
  cadSheet(drawn, locale).forEach((mark, index) => {
    if (mark.kind === "dimension") addDimension(dxf, mark, `*D${index}`, locale);
    else addPrimitive(dxf, dxf.modelSpace, mark);
  });
  return dxf.stringify();
}
