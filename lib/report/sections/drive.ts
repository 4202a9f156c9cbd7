import { commonTexts } from "../../i18n/common.texts";
import { radiusMm, screwsPerMotor, SLIDING_FRICTION } from "../../sizing/drive";
import type { LoadedPhase } from "../../sizing/model";
import { largest, peakSpeedMmPerMin } from "../../sizing/phases";
import { STEEL_DENSITY_KG_PER_M3 } from "../../sizing/shaft";
import { present, type Section, type Sized, type Working } from "../model";
import { formulaTexts } from "./formulas.texts";
import { wholeAxisTexts } from "./whole-axis.texts";
import type { Writer } from "./writer";

function phaseWithLargest(phases: LoadedPhase[], quantity: (phase: LoadedPhase) => number): LoadedPhase {
  return phases.reduce((best, phase) => (Math.abs(quantity(phase)) > Math.abs(quantity(best)) ? phase : best));
}

/** Each torque with the numbers of the phase that gives it. */
function torqueWorkings({ application, report }: Sized, { n, work, result }: Writer): Working[] {
  const { figures, phases, screw } = report;
  const { efficiency, backEfficiency, gearRatio, gearEfficiency, motorInertiaKgMm2 } = application;
  const r = radiusMm(screw.leadMm);
  const screws = screwsPerMotor(application);
  const z = screws > 1 ? `${screws} × ` : "";
  const rpmOf = (phase: LoadedPhase): number => Math.abs(peakSpeedMmPerMin(phase)) / screw.leadMm;
  const steady = (phase: LoadedPhase): string => {
    const drag = n` ${peakSpeedMmPerMin(phase) > 0 ? "+" : "−"} ${figures.preloadTorqueNm}`;
    return n`${phase.steadyForceN} × ${r} / (10³ × ${efficiency})${figures.preloadTorqueNm > 0 ? drag : ""}`;
  };
  const atMotor = (phase: LoadedPhase): string => {
    if (rpmOf(phase) === 0) return n`|${z}${phase.steadyForceN} × ${r} × ${backEfficiency} / (10³ × ${gearRatio})|`;
    const a = phase.accelerationMPerS2;
    const load = a === 0 ? "" : n` + ${figures.loadInertiaKgMm2} × ${a} / (10³ × ${r})`;
    const rotor = a * motorInertiaKgMm2 === 0 ? "" : n` + ${motorInertiaKgMm2} × ${gearRatio} × ${a} / (10³ × ${r})`;
    return n`|${z}(${steady(phase)}${load}) / (${gearRatio} × ${gearEfficiency})${rotor}|`;
  };
  const driving = phaseWithLargest(phases, (phase) => (rpmOf(phase) > 0 ? phase.steadyTorqueNm : 0));
  const working = phaseWithLargest(phases, (phase) => phase.steadyTorqueNm * rpmOf(phase));
  const squares = phases.map(({ torqueNm, timeS }) => n`${Math.abs(torqueNm)}² × ${timeS}`).join(" + ");
  const largestForceN = largest(phases, (phase) => phase.steadyForceN);
  const hardest = phaseWithLargest(phases, (phase) => phase.torqueNm * rpmOf(phase));
  return present(
    work("driveTorque", "T = max |F·r / η ± Tp|", `|${steady(driving)}|`, result(figures.driveTorqueNm, "torque")),
    work(
      "power",
      n`P = max |T·n| / ${9550}`,
      n`${Math.abs(working.steadyTorqueNm)} × ${rpmOf(working)} / ${9550}`,
      result(figures.powerKw, "kW"),
    ),
    work(
      "backDrive",
      "Tb = max |F|·r·η′",
      n`${largestForceN} × ${r} × ${backEfficiency} / 10³`,
      result(figures.backDriveTorqueNm, "torque"),
    ),
    work(
      "peakTorque",
      "Tmax = max |Tm|",
      atMotor(phaseWithLargest(phases, (phase) => phase.torqueNm)),
      result(figures.peakTorqueNm, "torque"),
    ),
    work(
      "rmsTorque",
      "Trms = √(Σ Tm²·t / Σ t)",
      n`√((${squares}) / ${figures.cycleTimeS})`,
      result(figures.rmsTorqueNm, "torque"),
    ),
    figures.peakPowerKw !== undefined &&
      work(
        "peakPower",
        n`Pmax = max |Tm·n·i| / ${9550}`,
        n`${Math.abs(hardest.torqueNm)} × ${rpmOf(hardest) * gearRatio} / ${9550}`,
        result(figures.peakPowerKw, "kW"),
      ),
  );
}

export function driveSection(sized: Sized, writer: Writer): Section {
  const { t, n, q, work, result } = writer;
  const { figures, screw } = sized.report;
  const screws = screwsPerMotor(sized.application);
  const { leadAngleDeg, preloadN, shaftInertiaKgMm2 } = figures;
  const r = radiusMm(screw.leadMm);
  return {
    id: "drive",
    title: t.titles.drive,
    digest: `${q(figures.peakTorqueNm, "torque")} · ${q(figures.peakPowerKw ?? figures.powerKw, "kW")}`,
    workings: present(
      work("radius", "r = p / 2π", n`${screw.leadMm} / (2 × π)`, result(r, "mm")),
      work(
        "leadAngle",
        "λ = atan(p / (π·dp))",
        n`atan(${screw.leadMm} / (π × ${screw.pitchDiameterMm}))`,
        result(leadAngleDeg, "°"),
      ),
      preloadN > 0 &&
        work(
          "preloadTorque",
          n`Tp = ${0.05}·Fp·r / √(tan λ)`,
          n`${0.05} × ${preloadN} × ${r} / (10³ × √(tan(${leadAngleDeg}°)))`,
          result(figures.preloadTorqueNm, "torque"),
        ),
      work(
        "shaftInertia",
        "Js = π·((d + dr) / 2)⁴·Lo·ρ / 32",
        n`π × ((${screw.nominalDiameterMm} + ${screw.rootDiameterMm}) / 2)⁴ × ${figures.overallLengthMm} × ${STEEL_DENSITY_KG_PER_M3} / (32 × 10⁹)`,
        result(shaftInertiaKgMm2, "kg·mm²"),
      ),
      work(
        "loadInertia",
        "J = Js + m·r² + Jc",
        n`${shaftInertiaKgMm2} + ${figures.movingMassKg} × ${r}² + ${sized.application.couplingInertiaKgMm2}`,
        result(figures.loadInertiaKgMm2, "kg·mm²"),
      ),
      ...torqueWorkings(sized, writer),
    ),
    notes: present(
      t.notes.torque,
      screws > 1 && wholeAxisTexts[writer.display.locale].oneMotor(screws),
      t.symbols.drive,
    ),
  };
}

export function trapezoidalSection(
  { application, report }: Pick<Sized, "application" | "report">,
  { t, n, q, work, display }: Writer,
): Section {
  const { figures } = report;
  const { leadAngleDeg, trapezoidalEfficiency } = figures;
  const { yes, no } = commonTexts[display.locale];
  const labels = formulaTexts[display.locale];
  const [ball, sliding] = [q(100 * application.efficiency, "%", 0), q(100 * trapezoidalEfficiency, "%", 0)];
  return {
    id: "trapezoidal",
    title: t.titles.trapezoidal,
    digest: `η ${ball} / ${sliding}`,
    table: {
      title: t.titles.trapezoidal,
      columns: [t.quantity, t.ballScrew, t.trapezoidalScrew],
      rows: [
        [t.efficiency, ball, sliding],
        [labels.driveTorque, q(figures.driveTorqueNm, "torque"), q(figures.trapezoidalTorqueNm, "torque")],
        [labels.power, q(figures.powerKw, "kW"), q(figures.trapezoidalPowerKw, "kW")],
        [t.selfLocking, no, figures.trapezoidalSelfLocking ? yes : no],
      ],
    },
    workings: [
      work(
        "trapezoidalEfficiency",
        "η = tan λ / tan(λ + atan μ)",
        n`tan(${leadAngleDeg}°) / tan(${leadAngleDeg}° + atan(${SLIDING_FRICTION}))`,
        q(trapezoidalEfficiency, ""),
      ),
    ],
    notes: [t.notes.trapezoidal],
  };
}
