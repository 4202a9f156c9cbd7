import { ROLLED_ERROR_UM_PER_300_MM, STEEL_EXPANSION_PER_C } from "../../sizing/accuracy";
import { rootAreaMm2, STEEL_MODULUS_MPA } from "../../sizing/shaft";
import { present, type Section, type Sized } from "../model";
import type { Writer } from "./writer";

export function accuracySection({ application, report }: Sized, { t, n, q, work, result }: Writer): Section {
  const { figures, screw } = report;
  const { leadErrorUm, backlashMm, shaftRigidityNPerUm, shaftStretchUm, thermalGrowthUm, threadLengthMm } = figures;
  const backlashUm = backlashMm === null ? null : 1000 * backlashMm;
  const isWhole = leadErrorUm !== null && backlashUm !== null;
  const stated = (errorUm: number | null): string => (errorUm === null ? t.notStated : q(errorUm, "µm"));
  const total = `${isWhole ? "" : "≥\u00a0"}${q(figures.positioningErrorUm, "µm")}`;
  const bothFixed = application.mounting === "fixed-fixed";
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
      work("stretch", "es = Fmax / k", n`${figures.maxForceN} / ${shaftRigidityNPerUm}`, result(shaftStretchUm, "µm")),
      work(
        "thermal",
        "et = α·ΔT·Lt",
        n`${expansion} × ${application.temperatureRiseC} × ${threadLengthMm} / 10³`,
        result(thermalGrowthUm, "µm"),
      ),
      work(
        "positioning",
        "e = ep + eb + es + et",
        present(leadErrorUm, backlashUm, shaftStretchUm, thermalGrowthUm)
          .map((errorUm) => n`${errorUm}`)
          .join(" + "),
        total,
      ),
    ],
    notes: present(t.notes.budget, !isWhole && t.notes.budgetIncomplete, t.symbols.accuracy),
  };
}
