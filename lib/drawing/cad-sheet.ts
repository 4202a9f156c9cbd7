import type { Locale } from "../i18n";
import { caption, TIER } from "./annotations";
import { assemblyForm, type DrawnAssembly } from "./assembly-form";
import { assemblyView } from "./assembly-view";
import { boundsOf } from "./bounds";
import { shifted } from "./frame";
import { assemblyNotes, drawingNotes } from "./notes";
import { nutViews } from "./nut-drawing";
import type { Primitive } from "./picture";
import { unbrokenRuler } from "./ruler";
import { titleBlock } from "./title-block";

/** Picture units per mm. A power of two, so that going back to millimetres is exact; texts come out 3 mm high. */
export const CAD_SCALE = 4;

const GAP = 60;
const TITLE_BLOCK_WIDTH = 760;

/** For a CAD file: the unbroken assembly along y = 0, and under it the nut's views, the title block and the notes. */
export function cadSheet(drawn: DrawnAssembly, locale: Locale): Primitive[] {
  const form = assemblyForm(drawn);
  const assembly = assemblyView(drawn, form, unbrokenRuler(CAD_SCALE), locale);
  const { side, front } = nutViews(drawn, form.nut, CAD_SCALE, locale);
  const pair = [...side, ...shifted(front, [boundsOf(side).right + GAP - boundsOf(front).left, 0])];
  const { left, top } = boundsOf(pair);
  const views = shifted(pair, [Math.round(-left), Math.round(boundsOf(assembly).bottom + GAP - top)]);
  const block = titleBlock(drawn, [0, boundsOf(views).bottom + GAP / 2], TITLE_BLOCK_WIDTH, locale);
  const notesTop = boundsOf(block).bottom + TIER;
  const notes = [...drawingNotes(drawn, locale), ...assemblyNotes(drawn, locale)].map((note, index) =>
    caption(`${index + 1}. ${note}`, [0, notesTop + index * TIER], "start"),
  );
  return [...assembly, ...views, ...block, ...notes];
}
