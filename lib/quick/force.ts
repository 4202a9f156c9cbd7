import { type Display, formatQuantity } from "../quantities/units";
import { powerText, threeDigits } from "../report/figures";
import { present } from "../report/model";
import { INPUTS } from "../sizing/inputs";
import { LIMITS } from "../sizing/limits";
import { roundedUp } from "../sizing/rounding";
import { quickQuestion } from "./entry";
import { drivePowerKw, holdingTorqueNm, motorRpm, motorTorqueNm, slidingLock, thrustN } from "./formulas";
import { efficiency, gearRatio, leadMm, massKg, maxSpeedMmPerMin, nominalDiameterMm, screwType } from "./inputs";
import { quickTexts } from "./texts";

/** In newtons and in the reader's unit, as motors' and screws' catalogs use either. */
function forceText(forceN: number, display: Display): string {
  const inUnit = (force: Display["units"]["force"]): string =>
    formatQuantity(forceN, "force", { ...display, units: { ...display.units, force } });
  return `${inUnit("N")} (${inUnit(display.units.force === "N" ? "kgf" : display.units.force)})`;
}

export const THRUST = quickQuestion({
  "pt-BR": "Quanto este motor empurra?",
  en: "How hard does this motor push?",
  inputs: {
    torqueNm: {
      range: LIMITS.motorPeakTorqueNm,
      "pt-BR": ["Torque do motor", "Como 6 kgf.cm, 1,2 Nm ou 425 oz-in."],
      en: ["Motor torque", "Such as 6 kgf.cm, 1.2 Nm or 425 oz-in."],
    },
    motorType: { options: INPUTS.motorType.options, "pt-BR": ["Tipo de motor", ""], en: ["Motor type", ""] },
    leadMm,
    efficiency,
    gearRatio,
  },
  example: { torqueNm: "1.2", leadMm: "5" },
  answer({ torqueNm, motorType, ...drive }, display) {
    const t = quickTexts[display.locale];
    const { leadMm, ...transmission } = drive;
    // A stepper has one torque for both. Any other motor's figure is taken as what it gives all day.
    const peak = motorType === "stepper" && { motorPeakTorqueNm: torqueNm };
    return {
      headline: t.thrust(forceText(thrustN(torqueNm, drive), display)),
      formula: "F = 2π·T·i·η / p",
      notes: present(t.atSteadySpeed, motorType === "stepper" && t.stepperFades),
      carried: { application: { ...transmission, motorType, motorRatedTorqueNm: torqueNm, ...peak }, nut: { leadMm } },
    };
  },
});

export const TORQUE = quickQuestion({
  "pt-BR": "Que torque e potência esta força pede?",
  en: "What torque and power does this force need?",
  inputs: {
    forceN: {
      range: { ...LIMITS.processForceN, min: 0.01 },
      "pt-BR": ["Força axial", "Como 50 kgf ou 10 kN."],
      en: ["Axial force", "Such as 50 kgf or 10 kN."],
    },
    maxSpeedMmPerMin: {
      ...maxSpeedMmPerMin,
      "pt-BR": ["Velocidade", "Sob essa força."],
      en: ["Speed", "Under that force."],
    },
    leadMm,
    efficiency,
    gearRatio,
  },
  example: { forceN: "1961.33", maxSpeedMmPerMin: "3000", leadMm: "5" },
  answer({ forceN, maxSpeedMmPerMin, ...drive }, display) {
    const t = quickTexts[display.locale];
    const { leadMm, ...transmission } = drive;
    const rpm = (ratio: number): string => formatQuantity(motorRpm(maxSpeedMmPerMin, leadMm, ratio), "rpm", display);
    return {
      headline: t.at(threeDigits(motorTorqueNm(forceN, drive), "torque", display), rpm(drive.gearRatio)),
      rows: present(
        { label: t.power, value: powerText(drivePowerKw(forceN, maxSpeedMmPerMin, drive.efficiency), display) },
        drive.gearRatio !== 1 && { label: t.screwRpm, value: rpm(1) },
      ),
      formula: "T = F·p / (2π·η·i);  n = v·i / p;  P = F·v / η",
      notes: [t.atSteadySpeed],
      carried: { application: { ...transmission, processForceN: forceN, maxSpeedMmPerMin }, nut: { leadMm } },
    };
  },
});

export const SINKING = quickQuestion({
  "pt-BR": "Desce quando falta energia?",
  en: "Will it sink when the power is off?",
  inputs: {
    screwType,
    massKg: {
      ...massKg,
      "pt-BR": ["Massa suspensa", "Em um eixo vertical."],
      en: ["Hanging mass", "On a vertical axis."],
    },
    nominalDiameterMm,
    leadMm,
    gearRatio,
  },
  example: { massKg: "20", nominalDiameterMm: "16", leadMm: "5" },
  answer({ screwType, massKg, gearRatio, ...nut }, display) {
    const t = quickTexts[display.locale];
    // A trapezoidal thread bears half a pitch under its diameter. A lead over 0.3·d is made of several starts.
    const flankMm = nut.nominalDiameterMm - Math.min(nut.leadMm, 0.3 * nut.nominalDiameterMm) / 2;
    const sliding = screwType === "sliding" ? slidingLock(nut.leadMm, flankMm) : undefined;
    const brakeNm = roundedUp(holdingTorqueNm(massKg, nut.leadMm, gearRatio));
    return {
      headline: t[sliding?.outcome ?? "sinks"],
      rows: present(
        { label: t.brake, value: threeDigits(brakeNm, "torque", display) },
        sliding && { label: t.leadAngle, value: formatQuantity(sliding.leadAngleDeg, "°", display, 1) },
      ),
      formula: present("T = m·g·p / (2π·i)", sliding && "tan λ = p / (π·d₂)").join(";  "),
      notes: present(sliding ? t.slidingCreeps : t.ballNeverHolds, gearRatio !== 1 && t.beltBreaks),
      // The full sizing knows only ball screws.
      carried: { application: { orientation: "vertical", massKg, gearRatio }, ...(!sliding && { nut }) },
    };
  },
});
