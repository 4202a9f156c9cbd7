import type { Locale } from "../i18n";
import { caption, millimetres } from "./annotations";
import { boundsOf } from "./bounds";
import { mainDimensions } from "./dimension-rows";
import { framed } from "./frame";
import { frontView } from "./front-view";
import { type DrawnNut, type NutForm, nutForm } from "./nut-form";
import { line, type Mark, type Picture, type Primitive } from "./picture";
import { sideView } from "./side-view";
import { drawingTexts } from "./texts";

/** Fits a phone's screen, and half an A4 page. */
export const VIEW_WIDTH = 330;
const LONGEST_NUT = 215;
const TALLEST_NUT = 160;
const LONGEST_SCALE_BAR = 70;

export interface NutDrawing {
  side: Picture;
  front: Picture;
}

/** A bar keeps its meaning however large the picture is shown or printed, which a ratio does not. */
function scaleBar(scale: number, x: number, y: number, locale: Locale): Primitive[] {
  const decadeMm = 10 ** Math.floor(Math.log10(LONGEST_SCALE_BAR / scale));
  const lengthMm = decadeMm * ([5, 2].find((step) => step * decadeMm * scale <= LONGEST_SCALE_BAR) ?? 1);
  const end = x + lengthMm * scale;
  return [
    line("axis", [x, y - 6], [x, y - 1], [end, y - 1], [end, y - 6]),
    caption(`${millimetres(lengthMm, locale)} mm`, [end + 5, y], "start"),
  ];
}

/** Both views in the nut's own coordinates, with their captions. */
export function nutViews(
  drawn: DrawnNut,
  form: NutForm,
  scale: number,
  locale: Locale,
): Record<keyof NutDrawing, Mark[]> {
  const t = drawingTexts[locale];
  const side = sideView(drawn, form, scale, locale);
  const front = frontView(drawn, form, scale, locale);
  const y = boundsOf([...side, ...front]).bottom + 18;
  const middle = (form.lengthMm * scale) / 2;
  return {
    side: [...side, caption(t.sideView, [middle - 8, y], "end"), ...scaleBar(scale, middle + 4, y, locale)],
    front: [...front, caption(t.frontView, [0, y])],
  };
}

/** The side and front views at one scale, in first-angle projection. They line up when set side by side. */
export function nutDrawing(drawn: DrawnNut, locale: Locale): NutDrawing {
  const t = drawingTexts[locale];
  const form = nutForm(drawn);
  const scale = Math.min(LONGEST_NUT / form.lengthMm, TALLEST_NUT / form.outerDiameterMm);
  const { side, front } = nutViews(drawn, form, scale, locale);
  const rows = boundsOf([...side, ...front]);
  const sizes = mainDimensions(drawn, locale).map(({ letter, value }) => `${letter} ${value}`);
  return {
    side: framed(
      side,
      `${t.sideView}: ${drawn.nut.code}, ${t.shapes[drawn.series.shape]}. ${sizes.join("; ")}`,
      VIEW_WIDTH,
      rows,
    ),
    front: framed(front, `${t.frontView}: ${drawn.nut.code}`, VIEW_WIDTH, rows),
  };
}
