import { fieldErrors } from "../input";
import { formatNumber } from "../quantities/numbers";
import { powerText, quantityFor, threeDigits } from "../report/figures";
import { warningRows } from "../report/warnings";
import { type Application, applicationSchema } from "../sizing/application";
import { prepareAxis } from "../sizing/axis";
import { axisWarnings } from "../sizing/axis-warnings";
import { meetsDemand } from "../sizing/checks/entry";
import { INPUTS } from "../sizing/inputs";
import { LIMITS } from "../sizing/limits";
import type { OwnNut } from "../sizing/own-nut";
import { ADDED_STAGE_EFFICIENCY } from "../sizing/remedy-changes";
import { screwOfOwnNut } from "../sizing/screw";
import { Trial } from "../sizing/trial";
import { quickQuestion } from "./entry";
import { leadMm, massKg, maxSpeedMmPerMin, motorMaxRpm, nominalDiameterMm, strokeMm } from "./inputs";
import { quickTexts } from "./texts";

const REDUCTIONS = [1.5, 2, 3, 5];
/** A belt and two pulleys are worth their trouble only if they take a quarter off the torque (ours). */
const WORTHWHILE_SHARE = 0.75;

/** The full sizing's own trial, so that both give the same figures. */
function trialAt(gearRatio: number, application: Application, nut: OwnNut): Trial {
  const gearEfficiency = gearRatio === 1 ? 1 : ADDED_STAGE_EFFICIENCY;
  return new Trial(prepareAxis({ ...application, gearRatio, gearEfficiency }, []), screwOfOwnNut(nut));
}

function peakNm({ drive }: Trial): number {
  return drive.peakTorqueNm;
}

function keepsUp({ motor, application }: Trial): boolean {
  return meetsDemand(motor.motorRpm, application.motorMaxRpm);
}

const { horizontal, vertical } = INPUTS.orientation.options;

export const RATIOS = quickQuestion({
  "pt-BR": "Acoplamento direto ou redução?",
  en: "Direct drive or a reduction?",
  inputs: {
    orientation: { ...INPUTS.orientation, options: { horizontal, vertical } },
    massKg,
    strokeMm,
    maxSpeedMmPerMin,
    accelTimeS: {
      range: LIMITS.accelTimeS,
      default: 0.2,
      "pt-BR": ["Tempo de aceleração", "Até a velocidade máxima."],
      en: ["Time to accelerate", "Up to the top speed."],
    },
    processForceN: INPUTS.processForceN,
    frictionCoefficient: INPUTS.frictionCoefficient,
    nominalDiameterMm,
    leadMm,
    motorMaxRpm,
    motorInertiaKgMm2: {
      range: { ...LIMITS.motorInertiaKgMm2, min: 0.001 },
      "pt-BR": ["Inércia do rotor", "Como 480 g.cm2."],
      en: ["Rotor inertia", "Such as 480 g.cm2."],
    },
  },
  example: {
    massKg: "150",
    strokeMm: "800",
    maxSpeedMmPerMin: "10000",
    nominalDiameterMm: "25",
    leadMm: "10",
    motorMaxRpm: "3000",
    motorInertiaKgMm2: "28",
  },
  answer({ nominalDiameterMm, leadMm, accelTimeS, ...axis }, display) {
    const { locale } = display;
    const cycle = { kind: "move", accelTimeS, decelTimeS: accelTimeS } as const;
    const { data: application, error } = applicationSchema.safeParse({ ...axis, cycle });
    if (error) return { errors: fieldErrors(error.issues, locale) };
    const t = quickTexts[locale];
    const q = quantityFor(display);
    const nut = { nominalDiameterMm, leadMm };
    const direct = trialAt(1, application, nut);
    const trials = [direct, ...REDUCTIONS.map((ratio) => trialAt(ratio, application, nut))];
    const least = trials.filter(keepsUp).reduce((a, b) => (peakNm(b) < peakNm(a) ? b : a), direct);
    const share = peakNm(least) / peakNm(direct);
    const best = share <= WORTHWHILE_SHARE ? least : direct;
    const nameOf = ({ application: { gearRatio } }: Trial): string =>
      gearRatio === 1 ? t.direct : `${formatNumber(gearRatio, locale)}:1`;
    const tooShort = [...axisWarnings(direct.axis, null)].filter(({ code }) => code === "triangularProfile");
    const advice = best === direct ? t.goDirect : t.reduce(nameOf(best), q(100 * share, "%", 0));
    const { gearRatio, gearEfficiency } = best.application;
    return {
      headline: keepsUp(direct) ? advice : t.tooSlow,
      table: {
        title: t.ratios,
        columns: [t.ratio, t.motorRpm, t.peakTorque, t.inertiaRatio, t.power],
        rows: trials.map((trial) => [
          nameOf(trial),
          (keepsUp(trial) ? "" : `(${t.tooFast}) `) + q(trial.motor.motorRpm, "rpm"),
          threeDigits(peakNm(trial), "torque", display),
          q(trial.motor.inertiaRatio, "", 1),
          powerText(trial.drive.figures.peakPowerKw, display),
        ]),
      },
      notes: [...warningRows(tooShort, display).map(({ text }) => text), t.ratioNote],
      carried: { application: { ...axis, cycle, gearRatio, gearEfficiency }, nut },
    };
  },
});
