import { type Display, formatQuantity, unitSize } from "../../quantities/units";
import type { Application } from "../../sizing/application";
import { prepareAxis, withScaledForces } from "../../sizing/axis";
import { lifeFigures } from "../../sizing/life";
import type { Report } from "../../sizing/model";
import { lifeText, withUnitLabel } from "../figures";
import { type Chart, lineChart } from "./line-chart";
import { chartTexts } from "./texts";

/** Past this, a life is as good as unlimited and its curve says nothing. */
const LONGEST_CHARTED_H = 1e30;

/** Life as all the cycle's forces grow together. Null where there is no force to grow. */
export function lifeChart(application: Application, { figures, screw }: Report, display: Display): Chart | null {
  const { lifeH, maxForceN } = figures;
  if (lifeH === null || lifeH > LONGEST_CHARTED_H || maxForceN < 0.001) return null;
  const { locale } = display;
  const { requiredLifeH } = application;
  const t = chartTexts[locale];
  const axis = prepareAxis(application, []);
  const lifeAtH = (factor: number): number => lifeFigures(withScaledForces(axis, factor), screw).lifeH ?? lifeH;
  const force = maxForceN / unitSize("force", display.units);
  // Far enough to show where the life falls to the required one, within reason.
  const reach = Math.min(8, Math.max(2, 1.2 * Math.cbrt(lifeH / requiredLifeH)));
  return lineChart(
    {
      title: t.lifeTitle,
      description: t.lifeSummary(
        formatQuantity(maxForceN, "force", display),
        lifeText(lifeH, locale),
        lifeText(lifeAtH(2), locale),
        lifeText(requiredLifeH, locale),
      ),
      x: { label: withUnitLabel(t.largestForce, "force", display), from: 0, to: reach * force },
      y: {
        label: withUnitLabel(t.life, "h", display),
        from: Math.min(lifeH, requiredLifeH) / 3,
        to: Math.max(lifeH, requiredLifeH) * 3,
        log: true,
      },
      curves: [
        { label: t.life, pen: "series1", valueAt: (at) => lifeAtH(at / force) },
        { label: t.requiredLife, pen: "limit", valueAt: () => requiredLifeH },
      ],
      marker: { at: [force, lifeH], label: t.operatingPoint },
    },
    locale,
  );
}
