import { type Display, formatQuantity, unitSize } from "../../quantities/units";
import { lifeAtH } from "../../sheet/life-curve";
import { lifeText, withUnitLabel } from "../figures";
import type { Sized } from "../model";
import { type Chart, lineChart } from "./line-chart";
import { chartTexts } from "./texts";

/** Life as all the cycle's forces grow together. Null where there is no force to grow. */
export function lifeChart({ application, report, curves: { life } }: Sized, display: Display): Chart | null {
  const { lifeH, maxForceN } = report.figures;
  if (!life || lifeH === null) return null;
  const { locale } = display;
  const { requiredLifeH } = application;
  const t = chartTexts[locale];
  const force = maxForceN / unitSize("force", display.units);
  // Far enough to show where the life falls to the required one, within reason.
  const reach = Math.min(8, Math.max(2, 1.2 * Math.cbrt(lifeH / requiredLifeH)));
  return lineChart(
    {
      title: t.lifeTitle,
      description: t.lifeSummary(
        formatQuantity(maxForceN, "force", display),
        lifeText(lifeH, locale),
        lifeText(life.doubledH, locale),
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
        { label: t.life, pen: "series1", valueAt: (at) => lifeAtH(life, at / force) },
        { label: t.requiredLife, pen: "limit", valueAt: () => requiredLifeH },
      ],
      marker: { at: [force, lifeH], label: t.operatingPoint },
    },
    locale,
  );
}
