import type { Trial } from "../trial";
import type { CheckEntry } from "./entry";

/** The peak comes in the ramps, which the other cycles do not describe. */
function lacksRamps({ application: { cycle } }: Trial): boolean {
  return cycle.kind === "steady" || cycle.kind === "duty";
}

export const MOTOR_CHECKS = {
  motorRmsTorque: {
    unit: "torque",
    askedBy: ({ motorRatedTorqueNm }) => motorRatedTorqueNm !== undefined,
    demand: ({ drive }) => drive.figures.rmsTorqueNm,
    capacity: ({ application }) => application.motorRatedTorqueNm ?? null,
    remedies: ["length", "preload", "motor", "speed", "mass", "stroke"],
    "pt-BR": ["Torque RMS do motor"],
    en: ["Motor RMS torque"],
  },
  motorPeakTorque: {
    unit: "torque",
    askedBy: ({ motorPeakTorqueNm }) => motorPeakTorqueNm !== undefined,
    demand: ({ drive }) => drive.figures.peakTorqueNm,
    capacity: ({ application }) => application.motorPeakTorqueNm ?? null,
    isIncomplete: lacksRamps,
    remedies: ["length", "preload", "motor", "speed", "mass", "stroke"],
    "pt-BR": [
      "Torque de pico do motor",
      "O pico ocorre nas rampas, que este ciclo não descreve. Use ida e volta ou usinagem.",
    ],
    en: [
      "Motor peak torque",
      "The peak comes in the ramps, which this cycle does not describe. Use out and back, or machining.",
    ],
  },
  inertiaRatio: {
    unit: "",
    askedBy: ({ maxInertiaRatio }) => maxInertiaRatio !== undefined,
    demand: ({ motor }) => motor.inertiaRatio,
    capacity: ({ application }) => application.maxInertiaRatio ?? null,
    isOutcome: true,
    remedies: ["length", "mass", "stroke"],
    "pt-BR": ["Relação de inércia", "Informe a inércia do rotor."],
    en: ["Inertia ratio", "Give the rotor's inertia."],
  },
} satisfies Record<string, CheckEntry>;
