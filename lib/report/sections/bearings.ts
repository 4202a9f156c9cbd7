import { commonTexts } from "../../i18n/common.texts";
import { hasFixedEnd, statesOwnBearing } from "../../sizing/bearing";
import type { WholeAxisFigures } from "../../sizing/figures";
import { seatedUnitNames, SPAN_OVER_THREAD_MM } from "../../sizing/lengths";
import { RELIABILITY_FACTORS } from "../../sizing/life";
import { rootAreaMm2, STEEL_MODULUS_MPA } from "../../sizing/shaft";
import { isRestrained, pretensionOf, STEEL_EXPANSION_PER_C } from "../../sizing/thermal";
import { lifeText, riseText } from "../figures";
import { present, type Section, type Sized, wholeAxisOf, type Working } from "../model";
import { wholeAxisTexts } from "./whole-axis.texts";
import type { Writer } from "./writer";

function lockedInWorkings({ application, report }: Sized, whole: WholeAxisFigures, writer: Writer): Working[] {
  const { n, work, result } = writer;
  const { temperatureRiseC } = application;
  const { thermalLoadN, bearingRigidityNPerUm: kb } = whole;
  const pretensionN = pretensionOf(application);
  const spanMm = report.assembly.threadLengthMm + SPAN_OVER_THREAD_MM;
  const shaft = n`10³ × ${spanMm} / (${rootAreaMm2(report.screw.rootDiameterMm)} × ${STEEL_MODULUS_MPA})`;
  return present(
    thermalLoadN > 0 &&
      work(
        "thermalLoad",
        "Ft = α·ΔT·L / (10³·L / (A·E) + 2 / Kb)",
        n`${STEEL_EXPANSION_PER_C * 1000} × ${temperatureRiseC} × ${spanMm} / (${shaft}${kb === null ? "" : n` + 2 / ${kb}`})`,
        result(thermalLoadN, "force"),
      ),
    (thermalLoadN > 0 || pretensionN > 0) &&
      work(
        "bearingLoad",
        pretensionN > 0 ? "Fmax + F₀, F₀ = max(P, |P − Ft|)" : "Fmax + F₀, F₀ = Ft",
        n`${report.figures.maxForceN} + ${whole.bearingLoadN - report.figures.maxForceN}`,
        result(whole.bearingLoadN, "force"),
      ),
  );
}

export function bearingsSection(sized: Sized, writer: Writer): Section | null {
  const { t, n, q, work, result, display } = writer;
  const { application, report } = sized;
  const whole = wholeAxisOf(report);
  if (!whole) return null;
  const { locale } = display;
  const w = wholeAxisTexts[locale];
  const { supportUnit: unit, supportUnitsOrdered } = report.assembly;
  const { supportMeanForceN, supportLifeH, supportLoadLimitN, operationFactor, meanRpm } = report.figures;
  const { bearingRatingN, bearingRigidityNPerUm, requiredBearingRatingN, toleratedRiseC } = whole;
  const isOwn = statesOwnBearing(application);
  const life = lifeText(supportLifeH, locale);
  const [a1, duty] = [RELIABILITY_FACTORS[application.reliabilityPercent], application.screwDutyPercent / 100];
  const lockedN = whole.bearingLoadN - report.figures.maxForceN;
  const terms = report.phases
    .filter(({ distanceMm }) => distanceMm > 0)
    .map(({ forceN, distanceMm }) => n`${Math.abs(forceN) + lockedN}³ × ${distanceMm}`);
  const required = `C\u00a0≥\u00a0${q(requiredBearingRatingN, "force")}`;
  return {
    id: "supports",
    title: t.titles.supports,
    digest: bearingRatingN === null ? required : `${isOwn ? w.ownBearing : unit?.fixedUnit} · ${life}`,
    rows: present(
      unit && { label: t.unit, value: seatedUnitNames(application.mounting, unit) },
      unit && { label: t.ordered, value: commonTexts[locale][supportUnitsOrdered ? "yes" : "no"] },
      bearingRatingN !== null && { label: w.bearingRating, value: q(bearingRatingN, "force") },
      supportLoadLimitN !== null && { label: t.loadLimit, value: q(supportLoadLimitN, "force") },
      bearingRigidityNPerUm !== null && { label: t.bearingRigidity, value: q(bearingRigidityNPerUm, "N/µm") },
      toleratedRiseC !== null && { label: w.toleratedRise, value: riseText(toleratedRiseC, display) },
    ),
    workings: present(
      ...lockedInWorkings(sized, whole, writer),
      work(
        "supportMean",
        lockedN > 0 ? "Fm = (Σ (|F| + F₀)³·s / Σ s)^(1/3)" : "Fm = (Σ |F|³·s / Σ s)^(1/3)",
        n`((${terms.join(" + ")}) / ${report.figures.cycleDistanceMm})^(1/3)`,
        result(supportMeanForceN, "force"),
      ),
      bearingRatingN !== null &&
        work(
          "supportLife",
          "Lh = a₁·(C / (fw·Fm))³·10⁶ / (60·nm·u)",
          supportLifeH === null
            ? null
            : n`${a1} × (${bearingRatingN} / (${operationFactor} × ${supportMeanForceN}))³ × 10⁶ / (60 × ${meanRpm} × ${duty})`,
          life,
        ),
      work(
        "requiredBearingRating",
        "Creq = fw·Fm·(Lreq·60·nm·u / (a₁·10⁶))^(1/3)",
        n`${operationFactor} × ${supportMeanForceN} × (${application.requiredLifeH} × 60 × ${meanRpm} × ${duty} / (${a1} × 10⁶))^(1/3)`,
        result(requiredBearingRatingN, "force"),
      ),
    ),
    notes: present(
      w.oneTrack,
      isOwn ? w.ownFigures : unit && hasFixedEnd(application) && unit.figuresBy && w.figuresBy(unit.figuresBy),
      !isOwn &&
        !supportUnitsOrdered &&
        bearingRatingN !== null &&
        (application.ends === "machined" ? w.notOrdered : w.notMachined),
      isRestrained(application) && w.restrained,
    ),
  };
}
