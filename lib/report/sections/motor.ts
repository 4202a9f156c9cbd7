import { radiusMm, screwsPerMotor } from "../../sizing/drive";
import { torqueMarginOf } from "../../sizing/motor";
import { present, type Section, type Sized, type Working } from "../model";
import { wholeAxisTexts } from "./whole-axis.texts";
import type { Writer } from "./writer";

export function motorSection({ application, report }: Sized, { t, n, q, work, result, display }: Writer): Section {
  const { figures, screw } = report;
  const { gearRatio: i, gearEfficiency, efficiency, motorStepsPerRev = 1 } = application;
  const { inertiaRatio, travelPerStepUm, reflectedInertiaKgMm2, motorRatedThrustN, motorPeakThrustN } = figures;
  const [p, r] = [screw.leadMm, radiusMm(screw.leadMm)];
  const w = wholeAxisTexts[display.locale];
  const screws = screwsPerMotor(application);
  const [times, over] = screws > 1 ? [`${screws} × `, ` / ${screws}`] : ["", ""];
  const curveRpm = figures.motorCurveRpm ?? null;
  const thrust = (name: "ratedThrust" | "peakThrust", thrustN: number | null, torqueNm = 0): Working | false =>
    thrustN !== null &&
    work(
      name,
      "F = (Tm·i·ηi − Tp)·η / r",
      thrustN > 0
        ? n`(${torqueNm} × ${i} × ${gearEfficiency}${over} − ${figures.preloadTorqueNm}) × ${efficiency} × 10³ / ${r}`
        : null,
      result(thrustN, "force"),
    );
  const strongestN = motorPeakThrustN ?? motorRatedThrustN;
  return {
    id: "motor",
    title: t.titles.motor,
    digest: `${q(figures.motorRpm, "rpm")} · ${q(figures.rmsTorqueNm, "torque")} RMS`,
    rows: present(
      { label: t.screwSpeedLimit, value: q(figures.screwSpeedLimitMmPerMin, "speed") },
      { label: t.screwThrustLimit, value: q(figures.screwThrustLimitN, "force") },
      curveRpm !== null && { label: w.curveAt, value: q(curveRpm, "rpm") },
      curveRpm !== null && { label: w.curveMargin, value: q(torqueMarginOf(application), "") },
    ),
    workings: present(
      work("motorRpm", "nmotor = n·i", n`${figures.maxRpm} × ${i}`, result(figures.motorRpm, "rpm")),
      work(
        "reflectedInertia",
        "Jr = J / i²",
        n`${times}${figures.loadInertiaKgMm2} / ${i}²`,
        result(reflectedInertiaKgMm2, "kg·mm²"),
      ),
      inertiaRatio !== null &&
        work(
          "inertiaRatio",
          "Jr / Jm",
          n`${reflectedInertiaKgMm2} / ${application.motorInertiaKgMm2}`,
          result(inertiaRatio, ""),
        ),
      travelPerStepUm !== null &&
        work(
          "travelPerStep",
          "Δs = p / (i·z)",
          n`10³ × ${p} / (${i} × ${motorStepsPerRev})`,
          result(travelPerStepUm, "µm"),
        ),
      application.orientation !== "horizontal" &&
        work(
          "brake",
          "T = |W|·r / i",
          n`${times}${Math.abs(figures.weightN)} × ${r} / (10³ × ${i})`,
          result(figures.motorBrakeTorqueNm, "torque"),
        ),
      work(
        "motorSpeed",
        "v = nmax·p / i",
        n`${application.motorMaxRpm} × ${p} / ${i}`,
        result(figures.motorSpeedMmPerMin, "speed"),
      ),
      thrust("ratedThrust", motorRatedThrustN, application.motorRatedTorqueNm),
      thrust("peakThrust", motorPeakThrustN, application.motorPeakTorqueNm),
    ),
    notes: present(
      strongestN === null && curveRpm === null && t.notes.motorData,
      strongestN !== null && strongestN > figures.screwThrustLimitN && t.notes.motorOverloads,
      t.symbols.motor,
    ),
  };
}
