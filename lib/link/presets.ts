import { N_PER_KGF } from "../quantities/units";
import type { ApplicationInput } from "../sizing/application";
import type { Fields } from "./fields";
import { describesAxis } from "./read";
import { applicationToFields } from "./write";

/** The first two are the worked examples of OBR's catalog; the others are samples of our own. */
export const PRESETS = {
  obrHorizontal: {
    massKg: 800,
    strokeMm: 1300,
    bearingSpanMm: 1300,
    maxSpeedMmPerMin: 14_000,
    motorMaxRpm: 2000,
    operationFactor: 1.2,
    requiredLifeH: 25_000,
    mounting: "fixed-fixed",
  },
  obrVertical: {
    orientation: "vertical",
    massKg: 357,
    strokeMm: 1500,
    bearingSpanMm: 1500,
    maxSpeedMmPerMin: 4000,
    motorMaxRpm: 500,
    operationFactor: 1.2,
  },
  cncRouter: {
    massKg: 45,
    strokeMm: 1250,
    maxSpeedMmPerMin: 12_000,
    frictionCoefficient: 0.003,
    guideDragN: 2 * N_PER_KGF,
    requiredLifeH: 10_000,
    cycle: {
      kind: "machining",
      accelTimeS: 0.15,
      decelTimeS: 0.15,
      dwellS: 1,
      feedLengthMm: 1000,
      feedSpeedMmPerMin: 5000,
      cuttingForceN: 25 * N_PER_KGF,
    },
  },
  // A fast approach, 20 mm of pressing on the way down, and a rest to change the part.
  press: {
    orientation: "vertical",
    massKg: 80,
    strokeMm: 300,
    maxSpeedMmPerMin: 6000,
    frictionCoefficient: 0.003,
    processDirection: "back",
    requiredLifeH: 15_000,
    staticFactor: 3,
    orderSupportUnits: true,
    cycle: {
      kind: "machining",
      accelTimeS: 0.2,
      decelTimeS: 0.2,
      dwellS: 4,
      feedLengthMm: 20,
      feedSpeedMmPerMin: 600,
      cuttingForceN: 10_000,
    },
  },
} satisfies Record<string, ApplicationInput>;

/** What the first screen shows. A move, because on a fast axis most of the force is acceleration. */
export const STARTER: ApplicationInput = {
  massKg: 600,
  strokeMm: 800,
  maxSpeedMmPerMin: 10_000,
  cycle: { kind: "move", accelTimeS: 0.2, decelTimeS: 0.2, dwellS: 1 },
};

export function orStarter(fields: Fields): Fields {
  return describesAxis(fields) ? fields : { ...applicationToFields(STARTER), ...fields };
}
