import { Colors, DxfWriter, point3d, TextHorizontalAlignment, Units, type vec3_t } from "@tarikjabiri/dxf";
import type { DrawnAssembly } from "@/lib/drawing/assembly-form";
import { CAD_SCALE, cadSheet } from "@/lib/drawing/cad-sheet";
import { type Pen, PENS } from "@/lib/drawing/pens";
import type { Label, Point, Primitive } from "@/lib/drawing/picture";
import type { Locale } from "@/lib/i18n";

const TEXT_LAYER = "TEXT";
/** A DXF text's height is that of its capitals. */
const CAPITAL_HEIGHT_EM = 0.73;
const ALIGNMENTS = {
  start: TextHorizontalAlignment.Left,
  middle: TextHorizontalAlignment.Center,
  end: TextHorizontalAlignment.Right,
};

const toMm = (units: number): number => Number((units / CAD_SCALE).toFixed(6));
/** In a DXF, y runs up. */
const place = ([x, y]: Point): vec3_t => point3d(toMm(x), toMm(-y));

/** A layer for each pen, made when it is first used. */
function layerOf(dxf: DxfWriter, pen: Pen): string {
  const name = pen.toUpperCase();
  if (dxf.layer(name)) return name;
  const { ink, dashes } = PENS[pen];
  if (dashes)
    dxf.addLType(
      name,
      pen,
      dashes.map((length, index) => toMm(index % 2 === 0 ? length : -length)),
    );
  dxf.addLayer(name, ink === "ink" ? Colors.White : Colors.Cyan, dashes ? name : "Continuous");
  return name;
}

function addText(dxf: DxfWriter, { at, size, text, anchor, upright }: Label): void {
  // A line break would end the value and be read as the next group code.
  dxf.addText(place(at), toMm(size * CAPITAL_HEIGHT_EM), text.replace(/\s+/g, " "), {
    layerName: TEXT_LAYER,
    rotation: upright ? 90 : 0,
    horizontalAlignment: ALIGNMENTS[anchor],
    secondAlignmentPoint: place(at),
  });
}

function addShape(dxf: DxfWriter, shape: Exclude<Primitive, Label>): void {
  const options = { layerName: layerOf(dxf, shape.pen) };
  if (shape.kind === "circle") dxf.addCircle(place(shape.centre), toMm(shape.radius), options);
  else if (shape.kind === "arc") {
    const [fromDeg, toDeg] = [(720 - shape.toDeg) % 360, (720 - shape.fromDeg) % 360];
    dxf.addArc(place(shape.centre), toMm(shape.radius), fromDeg, toDeg, options);
  } else {
    shape.points.forEach((end, index) => {
      const start = shape.points[index - 1];
      if (start) dxf.addLine(place(start), place(end), options);
    });
  }
}

/** The drawing at full size in millimetres, with the drive end's tip at the origin and the axis along x. */
export function writeDxf(drawn: DrawnAssembly, locale: Locale): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  dxf.addLayer(TEXT_LAYER, Colors.White, "Continuous");
  for (const primitive of cadSheet(drawn, locale)) {
    if (primitive.kind === "text") addText(dxf, primitive);
    else addShape(dxf, primitive);
  }
  return dxf.stringify();
}
