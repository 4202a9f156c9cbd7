import type { Locale } from "../i18n";
import { assemblyForm, type DrawnAssembly } from "./assembly-form";
import type { EndForm } from "./end-form";
import { endTitle, endView } from "./end-view";
import { endTexts } from "./ends.texts";
import { flattened, framed } from "./frame";
import { VIEW_WIDTH } from "./nut-drawing";
import type { Mark, Picture } from "./picture";
import { brokenRuler, type Ruler } from "./ruler";
import { tipView } from "./tip-view";

const LONGEST_END = 200;
const THICKEST_SCREW = 100;
const TIP_DIAMETER = 70;

/** As large as fits. A drive seat that takes up a long shaft's extra length is broken, clear of its keyway. */
function enlargingRuler(end: EndForm, screwMm: number, longest: number): Ruler {
  const { fromMm, toMm, diameterMm } = end.driveSeat ?? end.journal;
  const cut = {
    fromMm: fromMm + diameterMm / 2,
    toMm: ((end.keyway ?? end.flats)?.fromMm ?? toMm) - diameterMm,
    diameterMm,
  };
  const cutMm = end.driveSeat && cut.toMm - cut.fromMm > 2 * diameterMm ? cut.toMm - cut.fromMm : 0;
  const scale = Math.min(longest / (end.lengthMm - cutMm), THICKEST_SCREW / screwMm);
  return brokenRuler(scale, cutMm > 0 ? [cut] : []);
}

/** Each machined end enlarged, and after the drive end the view of its tip. */
export function endDetails(
  drawn: DrawnAssembly,
  locale: Locale,
  longest = LONGEST_END,
): { title: string; marks: Mark[] }[] {
  return assemblyForm(drawn)
    .ends.flatMap((end) => [
      {
        title: endTitle(drawn, end, locale),
        marks: endView(drawn, end, enlargingRuler(end, drawn.nut.nominalDiameterMm, longest), locale),
      },
      {
        title: endTexts[locale].tips[end.keyway ? "keyway" : "flats"],
        marks: tipView(end, TIP_DIAMETER / (end.driveSeat ?? end.journal).diameterMm, locale),
      },
    ])
    .filter(({ marks }) => marks.length > 0);
}

export function endDrawings(drawn: DrawnAssembly, locale: Locale, width = VIEW_WIDTH): Picture[] {
  return endDetails(drawn, locale).map(({ title, marks }) => {
    const sizes = marks.flatMap((mark) => (mark.kind === "dimension" ? flattened([mark]) : []));
    const texts = sizes.flatMap((part) => (part.kind === "text" ? [part.text] : []));
    return framed(marks, `${title}: ${texts.join("; ")}`, width);
  });
}
