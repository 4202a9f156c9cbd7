import type { Locale } from "../i18n";
import { caption, TIER } from "./annotations";
import { assemblyForm, type DrawnAssembly } from "./assembly-form";
import { assemblyView } from "./assembly-view";
import { boundsOf } from "./bounds";
import { endView } from "./end-view";
import { inRow, shifted } from "./frame";
import { assemblyNotes, drawingNotes } from "./notes";
import { nutViews } from "./nut-drawing";
import type { Mark } from "./picture";
import { brokenRuler } from "./ruler";
import { tipView } from "./tip-view";
import { titleBlock } from "./title-block";

/** Picture units per mm. A power of two, so that going back to millimetres is exact; texts come out 3 mm high. */
export const CAD_SCALE = 4;

const GAP = 60;
const TITLE_BLOCK_WIDTH = 760;

/** For a CAD file, all at full size: the unbroken assembly along y = 0, then the ends, the nut, title block and notes. */
export function cadSheet(drawn: DrawnAssembly, locale: Locale): Mark[] {
  const form = assemblyForm(drawn);
  const ruler = brokenRuler(CAD_SCALE, []);
  const marks = assemblyView(drawn, form, ruler, locale, drawn.edition === 1 ? "buyer" : "workshop");
  const ends = form.ends.flatMap((end) => [endView(drawn, end, ruler, locale), tipView(end, CAD_SCALE, locale)]);
  const { side, front } = nutViews(drawn, form.nut, CAD_SCALE, locale);
  for (const row of [inRow(ends, GAP), inRow([side, front], GAP)].filter(({ length }) => length > 0)) {
    marks.push(...shifted(row, [0, Math.round(boundsOf(marks).bottom + GAP - boundsOf(row).top)]));
  }
  const block = titleBlock(drawn, [0, boundsOf(marks).bottom + GAP / 2], TITLE_BLOCK_WIDTH, locale);
  const notesTop = boundsOf(block).bottom + TIER;
  const notes = [...drawingNotes(drawn, locale), ...assemblyNotes(drawn, locale)].map((note, index) =>
    caption(`${index + 1}. ${note}`, [0, notesTop + index * TIER], "start"),
  );
  return [...marks, ...block, ...notes];
}
