import type { Locale } from "../i18n";
import { caption, lengthDimension, shopFigure, TIER } from "./annotations";
import { boundsOf } from "./bounds";
import { fitText, limitsText, shelvedDimension } from "./callouts";
import type { EndForm } from "./end-form";
import { endTexts } from "./ends.texts";
import { flatHalfHeightMm, flattedCircle } from "./outlines";
import { line, type Mark } from "./picture";
import { KEY_DEPTH_LIMITS } from "./tolerances";

function keywayMarks(keyway: NonNullable<EndForm["keyway"]>, radius: number, scale: number, locale: Locale): Mark[] {
  const y = (keyway.widthMm * scale) / 2;
  const [rim, floor] = [Math.sqrt(radius ** 2 - y ** 2), radius - keyway.depthMm * scale];
  const edgeDeg = (Math.asin(y / radius) * 180) / Math.PI;
  const depth = `${shopFigure(keyway.depthMm, locale)} ${limitsText(KEY_DEPTH_LIMITS, locale)}`;
  return [
    { kind: "arc", pen: "outline", centre: [0, 0], radius, fromDeg: edgeDeg, toDeg: 360 - edgeDeg },
    line("outline", [rim, -y], [floor, -y], [floor, y], [rim, y]),
    shelvedDimension(fitText(keyway.widthMm, keyway.fit, locale), y, (floor + rim) / 2, -radius - 8),
    lengthDimension(depth, [floor, y], [radius, 0], radius + TIER),
  ];
}

/** The drive seat seen from its tip, about the point (0, 0). Nothing for a plain one. */
export function tipView({ driveSeat, keyway, flats }: EndForm, scale: number, locale: Locale): Mark[] {
  if (!driveSeat || (!keyway && !flats)) return [];
  const radius = (driveSeat.diameterMm * scale) / 2;
  const marks = keyway ? keywayMarks(keyway, radius, scale, locale) : [];
  if (flats) {
    const [x, y] = [(flats.acrossMm * scale) / 2, flatHalfHeightMm(driveSeat.diameterMm, flats.acrossMm) * scale];
    marks.push(...flattedCircle(driveSeat.diameterMm, flats.acrossMm, scale));
    marks.push(lengthDimension(shopFigure(flats.acrossMm, locale), [-x, y], [x, y], radius + TIER));
  }
  marks.push(line("centre", [-radius - 6, 0], [radius + 6, 0]), line("centre", [0, -radius - 6], [0, radius + 6]));
  const { left, right, bottom } = boundsOf(marks);
  return [...marks, caption(endTexts[locale].tips[keyway ? "keyway" : "flats"], [(left + right) / 2, bottom + 15])];
}
