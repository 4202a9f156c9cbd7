import { ROLLED_ERROR_UM_PER_300_MM } from "../../sizing/accuracy";
import type { WholeAxisFigures } from "../../sizing/figures";
import { LEAST_PRELOAD_PERCENT } from "../../sizing/life";
import { NUT_BODY_FACTOR } from "../../sizing/rigidity";
import { rootAreaMm2, STEEL_MODULUS_MPA } from "../../sizing/shaft";
import { isRestrained, STEEL_EXPANSION_PER_C } from "../../sizing/thermal";
import { methodOneTexts } from "../method-1.texts";
import { present, type Section, type Sized, wholeAxisOf, type Working } from "../model";
import { wholeAxisTexts } from "./whole-axis.texts";
import type { Writer } from "./writer";

function rigidityWorkings({ application, report }: Sized, whole: WholeAxisFigures, writer: Writer): Working[] {
  const { n, q, work, result } = writer;
  const { figures, screw } = report;
  const { maxForceN, preloadN, shaftRigidityNPerUm, backlashMm } = figures;
  const { nutRigidityNPerUm: kn, bearingRigidityNPerUm: kb, rigidityNPerUm: k, deflectionUm } = whole;
  if (k === null) return [];
  const isPreloaded = figures.preloadPercent >= LEAST_PRELOAD_PERCENT && maxForceN <= figures.preloadLimitN;
  const [symbol, forceN, share] = isPreloaded ? ["Fp", preloadN, 0.1] : ["Fmax", maxForceN, 0.3];
  const bothEnds = isRestrained(application);
  const springs = present(
    n`1 / ${shaftRigidityNPerUm}`,
    kn !== null && n`1 / ${kn}`,
    kb !== null && n`1 / ${bothEnds ? n`(2 × ${kb})` : kb}`,
  );
  return present(
    kn !== null &&
      work(
        "nutRigidity",
        n`Kn = ${NUT_BODY_FACTOR}·Kc·(${symbol} / (${share}·C))^(1/3)`,
        n`${NUT_BODY_FACTOR} × ${screw.rigidityNPerUm ?? 0} × (${forceN} / (${share} × ${screw.dynamicRatingN ?? 0}))^(1/3)`,
        result(kn, "N/µm"),
      ),
    work(
      "axialRigidity",
      `K = 1 / (1/k + 1/Kn + 1/${bothEnds ? "2Kb" : "Kb"})`,
      `1 / (${springs.join(" + ")})`,
      result(k, "N/µm"),
    ),
    work("deflection", "es = Fmax / K", n`${maxForceN} / ${k}`, result(deflectionUm, "µm")),
    work(
      "lostMotion",
      "2·es + eb",
      n`2 × ${deflectionUm} + ${1000 * (backlashMm ?? 0)}`,
      `${backlashMm === null ? "≥\u00a0" : ""}${q(1000 * whole.lostMotionMm, "µm")}`,
    ),
    work(
      "naturalFrequency",
      "f = √(10⁶·K / m) / 2π",
      n`√(10⁶ × ${k} / ${figures.movingMassKg}) / (2 × π)`,
      `${q(whole.naturalFrequencyHz, "")}\u00a0Hz`,
    ),
  );
}

export function accuracySection(sized: Sized, writer: Writer): Section {
  const { t, n, q, work, result, display } = writer;
  const { application, report } = sized;
  const whole = wholeAxisOf(report);
  const w = wholeAxisTexts[display.locale];
  const lacksRigidity = whole !== null && (whole.nutRigidityNPerUm === null || whole.bearingRigidityNPerUm === null);
  const { figures, screw } = report;
  const { leadErrorUm, backlashMm, shaftRigidityNPerUm, shaftStretchUm, thermalGrowthUm, threadLengthMm } = figures;
  const backlashUm = backlashMm === null ? null : 1000 * backlashMm;
  const isWhole = leadErrorUm !== null && backlashUm !== null;
  const stated = (errorUm: number | null): string => (errorUm === null ? t.notStated : q(errorUm, "µm"));
  const total = `${isWhole && !lacksRigidity ? "" : "≥\u00a0"}${q(figures.positioningErrorUm, "µm")}`;
  const bothFixed = isRestrained(application);
  const expansion = STEEL_EXPANSION_PER_C * 1e6;
  return {
    id: "accuracy",
    title: t.titles.accuracy,
    digest: total,
    workings: [
      application.grade === "C7"
        ? work(
            "leadError",
            n`ep = ${ROLLED_ERROR_UM_PER_300_MM}·max(Lt, 300) / 300`,
            n`${ROLLED_ERROR_UM_PER_300_MM} × ${Math.max(300, threadLengthMm)} / 300`,
            stated(leadErrorUm),
          )
        : work("leadError", `ep = e(${application.grade}, Lt)`, null, stated(leadErrorUm)),
      work("backlash", "eb", null, stated(backlashUm)),
      work(
        "rigidity",
        `k = ${bothFixed ? "4·" : ""}A·E / (10³·L)`,
        n`${bothFixed ? "4 × " : ""}${rootAreaMm2(screw.rootDiameterMm)} × ${STEEL_MODULUS_MPA} / (10³ × ${figures.spanMm})`,
        result(shaftRigidityNPerUm, "N/µm"),
      ),
      ...(whole
        ? rigidityWorkings(sized, whole, writer)
        : [
            work(
              "stretch",
              "es = Fmax / k",
              n`${figures.maxForceN} / ${shaftRigidityNPerUm}`,
              result(shaftStretchUm, "µm"),
            ),
          ]),
      work(
        "thermal",
        "et = α·ΔT·Lt",
        n`${expansion} × ${application.temperatureRiseC} × ${threadLengthMm} / 10³`,
        result(thermalGrowthUm, "µm"),
      ),
      work(
        "positioning",
        "e = ep + eb + es + et",
        present(leadErrorUm, backlashUm, whole?.deflectionUm ?? shaftStretchUm, thermalGrowthUm)
          .map((errorUm) => n`${errorUm}`)
          .join(" + "),
        total,
      ),
    ],
    notes: present(
      whole ? w.budget : methodOneTexts[display.locale].budget,
      screw.rigidityBasis === "estimated" && w.rigidityEstimated,
      lacksRigidity && w.rigidityIncomplete,
      !isWhole && t.notes.budgetIncomplete,
      t.symbols.accuracy,
    ),
  };
}
