import { fieldErrors } from "../input";
import { formatForTyping, formatNumber } from "../quantities/numbers";
import { MM_PER_INCH } from "../quantities/units";
import { quantityFor, threeDigits } from "../report/figures";
import { present } from "../report/model";
import { INPUTS } from "../sizing/inputs";
import { OWN_NUT_INPUTS } from "../sizing/inputs/own-nut";
import { LIMITS, type Mounting, MOUNTINGS } from "../sizing/limits";
import { ownNutSchema } from "../sizing/own-nut";
import { roundedDown, roundedUp } from "../sizing/rounding";
import { SPEED_SAFETY } from "../sizing/shaft";
import { quickQuestion } from "./entry";
import { leastLeadMm, motorRpm, speedLimits, stepsPerMm } from "./formulas";
import { count, gearRatio, leadMm, maxSpeedMmPerMin, motorMaxRpm, nominalDiameterMm } from "./inputs";
import { quickTexts } from "./texts";

const USUAL_LEADS_MM = [2, 4, 5, 10, 16, 20, 25, 32, 40, 50];
const LEADS_SHOWN = 3;

const { options } = INPUTS.mounting;

export const TOP_SPEED = quickQuestion({
  "pt-BR": "A que rotação este fuso pode girar?",
  en: "How fast can this screw turn?",
  inputs: {
    nominalDiameterMm,
    leadMm,
    bearingSpanMm: {
      range: LIMITS.bearingSpanMm,
      "pt-BR": ["Distância entre mancais", "Ou o comprimento livre."],
      en: ["Bearing span", "Or the free length."],
    },
    rootDiameterMm: { ...OWN_NUT_INPUTS.rootDiameterMm, optional: true },
    mounting: INPUTS.mounting,
  },
  example: { nominalDiameterMm: "16", leadMm: "5", bearingSpanMm: "1000" },
  answer({ bearingSpanMm, mounting, ...nut }, display) {
    const { locale } = display;
    const { error } = ownNutSchema.safeParse(nut);
    if (error) return { errors: fieldErrors(error.issues, locale) };
    const t = quickTexts[locale];
    const q = quantityFor(display);
    const rpmText = (rpm: number): string => q(roundedDown(rpm), "rpm");
    const limitsAt = (ends: Mounting): [string, string] => {
      const rpm = roundedDown(speedLimits(nut, bearingSpanMm, ends).rpm);
      return [q(rpm, "rpm"), q(rpm * nut.leadMm, "speed")];
    };
    const { rootDiameterMm, whirlRpm, dnRpm } = speedLimits(nut, bearingSpanMm, mounting);
    return {
      headline: t.upTo(...limitsAt(mounting)),
      rows: [
        { label: t.whirl, value: rpmText(whirlRpm) },
        { label: t.dn, value: rpmText(dnRpm) },
      ],
      table: {
        title: t.byMounting,
        columns: [INPUTS.mounting[locale][0], t.screwRpm, t.speed],
        rows: MOUNTINGS.map((ends) => [options[ends][locale], ...limitsAt(ends)]),
      },
      formula: `n = ${formatNumber(SPEED_SAFETY, locale)}·f·dr / L²·10⁷`,
      notes: present(nut.rootDiameterMm === undefined && t.rootEstimated(q(rootDiameterMm, "mm")), t.straightShaft),
      carried: { application: { bearingSpanMm, mounting }, nut },
    };
  },
});

export const LEAD = quickQuestion({
  "pt-BR": "Que passo dá esta velocidade?",
  en: "Which lead gives this speed?",
  inputs: { maxSpeedMmPerMin, motorMaxRpm, gearRatio },
  example: { maxSpeedMmPerMin: "8000", motorMaxRpm: "1000" },
  answer(application, display) {
    const { maxSpeedMmPerMin, motorMaxRpm, gearRatio } = application;
    const t = quickTexts[display.locale];
    const q = quantityFor(display);
    const leastMm = roundedUp(leastLeadMm(maxSpeedMmPerMin, motorMaxRpm, gearRatio));
    const rows = USUAL_LEADS_MM.filter((usualMm) => usualMm >= leastMm)
      .slice(0, LEADS_SHOWN)
      .map((usualMm) => [q(usualMm, "mm"), q(motorRpm(maxSpeedMmPerMin, usualMm, gearRatio), "rpm")]);
    return {
      headline: t.leastLead(q(leastMm, "mm")),
      ...(rows.length > 0 && { table: { title: t.usualLeads, columns: [t.usualLeads, t.motorRpm], rows } }),
      formula: "p = v·i / n",
      notes: [t.leadCosts],
      carried: { application },
    };
  },
});

export const STEPS = quickQuestion({
  "pt-BR": "Quantos passos por milímetro?",
  en: "How many steps per millimetre?",
  inputs: {
    fullSteps: {
      range: count(100_000),
      default: 200,
      "pt-BR": ["Passos do motor por volta", "1,8°: 200. 0,9°: 400."],
      en: ["Motor steps per turn", "1.8°: 200. 0.9°: 400."],
    },
    microsteps: {
      range: count(512),
      default: 1,
      "pt-BR": ["Micropassos", "Para 1/16, informe 16."],
      en: ["Microsteps", "For 1/16, type 16."],
    },
    motorTeeth: {
      range: { min: 6, max: 500, integer: true },
      optional: true,
      "pt-BR": ["Dentes da polia do motor", "Vazio: sem correia."],
      en: ["Teeth of the motor's pulley", "Empty: no belt."],
    },
    screwTeeth: {
      range: { min: 6, max: 500, integer: true },
      optional: true,
      "pt-BR": ["Dentes da polia do fuso", "Vazio: sem correia."],
      en: ["Teeth of the screw's pulley", "Empty: no belt."],
    },
    leadMm,
  },
  example: { microsteps: "16", leadMm: "5" },
  answer({ fullSteps, microsteps, motorTeeth, screwTeeth, leadMm }, display) {
    const { locale } = display;
    const t = quickTexts[locale];
    if (!motorTeeth !== !screwTeeth) return { errors: { [motorTeeth ? "screwTeeth" : "motorTeeth"]: t.bothPulleys } };
    const gearRatio = (screwTeeth ?? 1) / (motorTeeth ?? 1);
    const perMm = stepsPerMm(fullSteps * microsteps, leadMm, gearRatio);
    // It is typed into a controller, where three digits would be millimetres of error in a metre.
    const exact = (steps: number): string => formatForTyping(steps, locale, 4);
    return {
      headline: t.perMm(exact(perMm)),
      rows: present(
        gearRatio !== 1 && { label: t.ratio, value: `${formatNumber(gearRatio, locale)}:1` },
        { label: t.perInch, value: exact(perMm * MM_PER_INCH) },
        { label: t.perPulse, value: threeDigits(1000 / perMm, "µm", display) },
        { label: t.perFullStep, value: threeDigits((1000 * microsteps) / perMm, "µm", display) },
      ),
      notes: [t.microsteps],
      carried: {
        application: { motorType: "stepper", motorStepsPerRev: fullSteps * microsteps, gearRatio },
        nut: { leadMm },
      },
    };
  },
});
