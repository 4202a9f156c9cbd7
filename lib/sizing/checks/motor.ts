import type { Application } from "../application";
import { hasRamps } from "../cycle";
import { curveFigures, torqueMarginOf } from "../motor";
import type { QuestionId } from "../questions.texts";
import type { Trial } from "../trial";
import type { CheckEntry } from "./entry";

/** Up to here a stepper keeps about its holding torque (ours). */
export const STEPPER_FLAT_RPM = 300;

/** What a motor gives for a moment, over its rated torque (ours). A stepper's is its holding torque, at which it stalls. */
const OVERLOADS = { stepper: 1, induction: 2, servo: 3 };

function peakAtHandNm(application: Application): number {
  const { motorPeakTorqueNm, motorRatedTorqueNm = 0, motorType = "servo" } = application;
  const margin = motorType === "stepper" ? torqueMarginOf(application) : 1;
  return motorPeakTorqueNm ?? (motorRatedTorqueNm * OVERLOADS[motorType]) / margin;
}

/** No curve lies over a stepper's holding torque. */
function stalls({ application: { motorType, motorRatedTorqueNm = 0 }, drive }: Trial): boolean {
  return motorType === "stepper" && drive.peakTorqueNm > motorRatedTorqueNm;
}

const isPeakGuessed = ({ motorPeakTorqueNm }: Application): boolean => motorPeakTorqueNm === undefined;

function lacksCurve({ application: { motorType, motorCurve }, motor }: Trial): QuestionId | undefined {
  return motorType === "stepper" && !motorCurve && motor.motorRpm > STEPPER_FLAT_RPM ? "motorCurve" : undefined;
}

/** The peak comes in the ramps, and much of it goes into the rotor. */
function lacksPeak({ application }: Trial): QuestionId | undefined {
  if (!hasRamps(application.cycle)) return "ramps";
  return application.motorInertiaKgMm2 === 0 ? "rotorInertia" : undefined;
}

const REMEDIES = ["length", "preload", "gearRatio", "ramps", "motor", "speed", "force", "mass", "stroke"] as const;

export const MOTOR_CHECKS = {
  motorRmsTorque: {
    unit: "torque",
    askedBy: ({ motorRatedTorqueNm }) => motorRatedTorqueNm !== undefined,
    demand: ({ drive }) => drive.rmsTorqueNm,
    capacity: ({ application }) => application.motorRatedTorqueNm ?? null,
    isIncomplete: (trial) => lacksCurve(trial) !== undefined,
    asks: () => "motorCurve",
    remedies: REMEDIES,
    "pt-BR": ["Torque RMS do motor", "Um motor de passo perde torque com a rotação: informe a curva dele."],
    en: ["Motor RMS torque", "A stepper loses torque with speed: give its curve."],
  },
  motorPeakTorque: {
    unit: "torque",
    // A short cut and a long rest keep the RMS low, however far the motor is from making the cut.
    askedBy: ({ motorPeakTorqueNm, motorRatedTorqueNm, motorCurve }) =>
      motorPeakTorqueNm !== undefined || (motorRatedTorqueNm !== undefined && !motorCurve),
    quietIfMet: isPeakGuessed,
    demand: ({ drive }) => drive.peakTorqueNm,
    capacity: ({ application }) => peakAtHandNm(application),
    isExcused: (trial) => isPeakGuessed(trial.application) && !stalls(trial),
    isIncomplete: (trial) => !isPeakGuessed(trial.application) && (lacksPeak(trial) ?? lacksCurve(trial)) !== undefined,
    asks: (trial) => {
      if (!isPeakGuessed(trial.application)) return lacksPeak(trial) ?? "motorCurve";
      return trial.application.motorType === "stepper" ? "motorCurve" : "peakTorque";
    },
    remedies: REMEDIES,
    "pt-BR": [
      "Torque de pico do motor",
      "Depende das rampas, da inércia do rotor e do torque de pico do motor; em um motor de passo, da curva.",
    ],
    en: [
      "Motor peak torque",
      "It depends on the ramps, the rotor's inertia and the motor's peak torque; for a stepper, on its curve.",
    ],
  },
  motorCurve: {
    unit: "torque",
    askedBy: ({ motorCurve }) => motorCurve !== undefined,
    demand: (trial) => curveFigures(trial)?.neededNm ?? null,
    capacity: (trial) => curveFigures(trial)?.allowedNm ?? null,
    isIncomplete: (trial) => lacksPeak(trial) !== undefined,
    asks: (trial) => lacksPeak(trial) ?? "rotorInertia",
    remedies: REMEDIES,
    "pt-BR": ["Curva do motor", "O pior ponto depende das rampas e da inércia do rotor."],
    en: ["Motor curve", "The worst point depends on the ramps and the rotor's inertia."],
  },
  inertiaRatio: {
    unit: "",
    askedBy: ({ maxInertiaRatio }) => maxInertiaRatio !== undefined,
    demand: ({ motor }) => motor.inertiaRatio,
    capacity: ({ application }) => application.maxInertiaRatio ?? null,
    isOutcome: true,
    asks: () => "rotorInertia",
    remedies: ["length", "gearRatio", "mass", "stroke"],
    "pt-BR": ["Relação de inércia", "Informe a inércia do rotor."],
    en: ["Inertia ratio", "Give the rotor's inertia."],
  },
} satisfies Record<string, CheckEntry>;
