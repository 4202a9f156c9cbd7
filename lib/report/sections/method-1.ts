import { commonTexts } from "../../i18n/common.texts";
import { seatedUnitNames } from "../../sizing/lengths";
import { RELIABILITY_FACTORS } from "../../sizing/life";
import { lifeText } from "../figures";
import { methodOneTexts } from "../method-1.texts";
import { present, type Section, type Sized } from "../model";
import type { Writer } from "./writer";

/** As a stored report of method 1 printed it. Null where no fixed unit takes the thrust, which a warning says. */
export function methodOneSupportsSection(
  { application, report }: Sized,
  { t, n, q, work, result, display }: Writer,
): Section | null {
  const { supportUnit: unit, supportUnitsOrdered } = report.assembly;
  const { supportMeanForceN, supportLifeH, supportLoadLimitN, operationFactor, meanRpm, cycleDistanceMm } =
    report.figures;
  if (report.methodVersion > 1 || !unit || supportLoadLimitN === null) return null;
  const life = lifeText(supportLifeH, display.locale);
  const a1 = RELIABILITY_FACTORS[application.reliabilityPercent];
  const terms = report.phases
    .filter(({ distanceMm }) => distanceMm > 0)
    .map(({ forceN, distanceMm }) => n`${Math.abs(forceN)}³ × ${distanceMm}`);
  return {
    id: "supports",
    title: t.titles.supports,
    digest: `${unit.fixedUnit} · ${life}`,
    rows: [
      { label: t.unit, value: seatedUnitNames(application.mounting, unit) },
      { label: t.ordered, value: commonTexts[display.locale][supportUnitsOrdered ? "yes" : "no"] },
      { label: t.loadLimit, value: q(supportLoadLimitN, "force") },
      { label: t.bearingRigidity, value: q(unit.rigidityNPerUm, "N/µm") },
    ],
    workings: [
      work(
        "supportMean",
        "Fm = (Σ |F|³·s / Σ s)^(1/3)",
        n`((${terms.join(" + ")}) / ${cycleDistanceMm})^(1/3)`,
        result(supportMeanForceN, "force"),
      ),
      work(
        "supportLife",
        "Lh = a₁·(C / (fw·Fm))³·10⁶ / (60·nm·u)",
        supportLifeH === null
          ? null
          : n`${a1} × (${unit.dynamicRatingN} / (${operationFactor} × ${supportMeanForceN}))³ × 10⁶ / (60 × ${meanRpm} × ${application.screwDutyPercent / 100})`,
        life,
      ),
    ],
    notes: present(t.notes.supports, !supportUnitsOrdered && methodOneTexts[display.locale].supportsNotOrdered),
  };
}
