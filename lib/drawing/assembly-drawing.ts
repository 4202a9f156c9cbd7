import type { Locale } from "../i18n";
import { millimetres } from "./annotations";
import { assemblyForm, type DrawnAssembly } from "./assembly-form";
import { assemblyView } from "./assembly-view";
import { assemblyTexts } from "./assembly.texts";
import { boundsOf } from "./bounds";
import { framed } from "./frame";
import type { Picture } from "./picture";
import { fittingRuler } from "./ruler";
import { titleBlock } from "./title-block";

/** As wide as the nut's two views together. */
const FULL_WIDTH = 700;

/** The whole assembly over its title block, unless the page around it says all that. A long shaft is broken to fit. */
export function assemblyDrawing(drawn: DrawnAssembly, locale: Locale, width = FULL_WIDTH, titled = true): Picture {
  const t = assemblyTexts[locale];
  const { strokeMm, threadLengthMm, overallLengthMm } = drawn.assembly;
  const form = assemblyForm(drawn);
  const view = assemblyView(drawn, form, fittingRuler(form, overallLengthMm, width - 24), locale, "buyer");
  const { left, right, bottom } = boundsOf(view);
  const blockWidth = width - 10;
  const block = titled ? titleBlock(drawn, [(left + right - blockWidth) / 2, bottom + 12], blockWidth, locale) : [];
  const lengths = [
    ...(strokeMm === null ? [] : [`${t.stroke} ${millimetres(strokeMm, locale)} mm`]),
    `${t.threadLength} ${millimetres(threadLengthMm, locale)} mm`,
    `${t.overallLength} ${millimetres(overallLengthMm, locale)} mm`,
  ];
  return framed([...view, ...block], `${t.assembly}: ${drawn.nut.code}. ${lengths.join("; ")}`, width);
}
