import { sum } from "./motion";
import { preloadOf, STEEL_KG_PER_MM3 } from "./parts";

export function driveOf(axis, motion, nut, overallMm) {
  const { gearRatio, gearEfficiency } = axis;
  const armM = nut.lead / (2000 * Math.PI);
  const preloadNm = (0.05 * preloadOf(axis, nut).forceN * armM) / Math.sqrt(nut.lead / (Math.PI * nut.dp));
  const shaftKgMm2 = (Math.PI / 32) * ((nut.d + nut.dr) / 2) ** 4 * overallMm * STEEL_KG_PER_MM3;
  const loadKgM2 = (shaftKgMm2 + axis.couplingInertiaKgMm2) / 1e6 + motion.massKg * armM ** 2;
  const screws = axis.motorPerScrew ? 1 : axis.screwCount;
  const rpmAt = (mmPerS) => ((mmPerS * 60) / nut.lead) * gearRatio;
  const phases = motion.phases.map(({ way, from, to, seconds, rate, steadyN }) => {
    const steadyNm = way ? (steadyN * armM) / axis.efficiency + way * preloadNm : steadyN * armM * axis.backEfficiency;
    const screwNm = steadyNm + (loadKgM2 * rate) / armM;
    const rotorNm = ((axis.motorInertiaKgMm2 / 1e6) * gearRatio * rate) / armM;
    const motorNm = Math.abs((screws * screwNm) / (gearRatio * (way ? gearEfficiency : 1)) + rotorNm);
    return {
      seconds,
      screwNm: Math.abs(screwNm),
      motorNm,
      rpm: [rpmAt(Math.min(from, to)), rpmAt(Math.max(from, to))],
    };
  });
  return {
    phases,
    screwNm: Math.max(...phases.map(({ screwNm }) => screwNm)),
    peakNm: Math.max(...phases.map(({ motorNm }) => motorNm)),
    rmsNm: Math.sqrt(sum(phases.map(({ motorNm, seconds }) => motorNm ** 2 * seconds)) / motion.cycleS),
    inertiaRatio: (screws * loadKgM2 * 1e6) / gearRatio ** 2 / axis.motorInertiaKgMm2,
    rpm: rpmAt(motion.mmPerMin / 60),
  };
}

function curveNm(curve, rpm) {
  const next = curve.findIndex((point) => point.rpm * (1 + 1e-12) >= rpm);
  if (next <= 0) return next === 0 ? curve[0].torqueNm : 0;
  const [a, b] = [curve[next - 1], curve[next]];
  return a.torqueNm + ((b.torqueNm - a.torqueNm) * (rpm - a.rpm)) / (b.rpm - a.rpm);
}

export function checkMotor({ axis, motion }, drive, checks) {
  const { motorCurve: curve, motorType } = axis;
  const isHoldingTorque = motorType === "stepper" && !curve && drive.rpm > 300 * (1 + 1e-12);
  const isPeakUnknown = !motion.hasRamps || !axis.motorInertiaKgMm2;
  checks.limit("motorSpeed", drive.rpm, axis.motorMaxRpm);
  if (axis.motorRatedTorqueNm)
    checks.limit("motorRmsTorque", drive.rmsNm, axis.motorRatedTorqueNm, "fail", isHoldingTorque);
  if (axis.motorPeakTorqueNm)
    checks.limit("motorPeakTorque", drive.peakNm, axis.motorPeakTorqueNm, "fail", isHoldingTorque || isPeakUnknown);
  else if (axis.motorRatedTorqueNm && !curve) {
    const share = motorType === "stepper" ? 1 / (axis.motorTorqueMargin ?? 1.5) : motorType === "induction" ? 2 : 3;
    const past = motorType === "stepper" && drive.peakNm > axis.motorRatedTorqueNm ? "fail" : "unchecked";
    checks.limit("motorPeakTorque", drive.peakNm, share * axis.motorRatedTorqueNm, past);
  }
  if (axis.maxInertiaRatio)
    checks.limit("inertiaRatio", drive.inertiaRatio, axis.motorInertiaKgMm2 ? axis.maxInertiaRatio : undefined);
  if (!curve) return;
  const margin = axis.motorTorqueMargin ?? (motorType === "stepper" ? 1.5 : 1);
  const shares = drive.phases.flatMap(({ motorNm, rpm: [low, high] }) => {
    const corners = curve.map(({ rpm }) => rpm).filter((rpm) => low < rpm && rpm < high);
    return [low, high, ...corners].map((rpm) => motorNm && (motorNm * margin) / curveNm(curve, rpm));
  });
  checks.limit("motorCurve", Math.max(...shares), 1, "fail", isPeakUnknown);
}
