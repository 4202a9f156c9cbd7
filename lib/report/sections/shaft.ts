import { endLengthMm, SPAN_OVER_THREAD_MM } from "../../sizing/lengths";
import {
  ALLOWED_STRESS_MPA,
  areaMomentMm4,
  BUCKLING_SAFETY,
  dnLimit,
  END_FIXITY,
  rootAreaMm2,
  SPEED_SAFETY,
  STEEL_DENSITY_KG_PER_M3,
  STEEL_MODULUS_MPA,
} from "../../sizing/shaft";
import { bucklingChart, speedChart } from "../charts/span";
import { present, type Section, type Sized } from "../model";
import type { Writer } from "./writer";

export function lengthsSection({ application, report }: Sized, { t, n, q, work, result }: Writer): Section {
  const { spanMm, overrunMm } = report.figures;
  const { threadLengthMm, nutLengthMm, overallLengthMm, driveEnd, farEnd } = report.assembly;
  const [thread, overall] = [result(threadLengthMm, "length", 2), result(overallLengthMm, "length", 2)];
  // A span equal to the stroke is drawn as the one that the nut needs.
  const isLengthened = threadLengthMm > report.figures.threadLengthMm;
  const spanIsGiven = application.bearingSpanMm !== undefined && !isLengthened;
  return {
    id: "lengths",
    title: t.titles.lengths,
    digest: q(overallLengthMm, "length", 2),
    notes: [t.symbols.lengths],
    workings: present(
      spanIsGiven
        ? work("thread", n`Lt = L − ${SPAN_OVER_THREAD_MM}`, n`${spanMm} − ${SPAN_OVER_THREAD_MM}`, thread)
        : work("thread", "Lt = S + Ln + 2·so", n`${application.strokeMm} + ${nutLengthMm} + 2 × ${overrunMm}`, thread),
      !spanIsGiven &&
        work(
          "span",
          n`L = Lt + ${SPAN_OVER_THREAD_MM}`,
          n`${threadLengthMm} + ${SPAN_OVER_THREAD_MM}`,
          result(threadLengthMm + SPAN_OVER_THREAD_MM, "length", 2),
        ),
      work(
        "overall",
        "Lo = Lt + e₁ + e₂",
        n`${threadLengthMm} + ${endLengthMm(driveEnd)} + ${endLengthMm(farEnd)}`,
        overall,
      ),
    ),
  };
}

export function speedSection(sized: Sized, { t, n, q, work, result, display }: Writer): Section {
  const { application, report } = sized;
  const { figures, screw } = report;
  const { topSpeedMmPerMin, maxRpm, spanMm, allowedRpm } = figures;
  const { speedFactor, modeFactor } = END_FIXITY[application.mounting];
  const dr = screw.rootDiameterMm;
  return {
    id: "speed",
    title: t.titles.speed,
    digest: q(maxRpm, "rpm"),
    workings: [
      work(
        "minLead",
        "pmin = v·i / nmotor",
        n`${topSpeedMmPerMin} × ${application.gearRatio} / ${application.motorMaxRpm}`,
        result(figures.minLeadMm, "mm"),
      ),
      work("maxRpm", "n = v / p", n`${topSpeedMmPerMin} / ${screw.leadMm}`, result(maxRpm, "rpm")),
      work(
        "catalogRule",
        n`nc = f·dr / L²·10⁷·${SPEED_SAFETY}`,
        n`${speedFactor} × ${dr} / ${spanMm}² × 10⁷ × ${SPEED_SAFETY}`,
        result(figures.allowedRpmCatalog, "rpm"),
      ),
      work(
        "beamRule",
        n`nc = (β / L)²·(dr / 4)·√(E / ρ)·10⁶·(30 / π)·${SPEED_SAFETY}`,
        n`(${modeFactor} / ${spanMm})² × (${dr} / 4) × √(${STEEL_MODULUS_MPA} / ${STEEL_DENSITY_KG_PER_M3}) × 10⁶ × (30 / π) × ${SPEED_SAFETY}`,
        result(figures.allowedRpmBeam, "rpm"),
      ),
      work(
        "minRoot",
        "drmin = dr·n / nc",
        n`${dr} × ${maxRpm} / ${allowedRpm}`,
        result(figures.minRootDiameterMm, "mm"),
      ),
      work("dn", "nDN = DN / dr", n`${dnLimit(screw, application.grade)} / ${dr}`, result(figures.dnLimitRpm, "rpm")),
    ],
    charts: [speedChart(sized, display)],
    notes: [t.notes.rules, t.symbols.speed],
  };
}

export function strengthSection(sized: Sized, { t, n, q, work, result, display }: Writer): Section {
  const { application, report } = sized;
  const { figures, screw } = report;
  const dr = screw.rootDiameterMm;
  const [areaMm2, momentMm4] = [rootAreaMm2(dr), areaMomentMm4(dr)];
  const { buckling } = END_FIXITY[application.mounting];
  return {
    id: "strength",
    title: t.titles.strength,
    digest: `≤\u00a0${q(figures.screwThrustLimitN, "force")}`,
    workings: present(
      screw.staticRatingN !== null &&
        figures.allowedStaticN !== null &&
        work(
          "static",
          "Fs = C0 / fs",
          n`${screw.staticRatingN} / ${application.staticFactor}`,
          result(figures.allowedStaticN, "force"),
        ),
      work("areaMoment", "I = π·dr⁴ / 64", n`π × ${dr}⁴ / 64`, n`${momentMm4}\u00a0mm⁴`),
      work(
        "buckling",
        n`Fb = κ·π²·E·I / (${BUCKLING_SAFETY}·L²)`,
        n`${buckling} × π² × ${STEEL_MODULUS_MPA} × ${momentMm4} / (${BUCKLING_SAFETY} × ${figures.spanMm}²)`,
        result(figures.allowedBucklingN, "force"),
      ),
      work("area", "A = π·dr² / 4", n`π × ${dr}² / 4`, n`${areaMm2}\u00a0mm²`),
      work("stress", "Fσ = σ·A", n`${ALLOWED_STRESS_MPA} × ${areaMm2}`, result(figures.allowedStressN, "force")),
    ),
    charts: application.alwaysInTension ? [] : [bucklingChart(sized, display)],
    notes: [t.symbols.strength],
  };
}
