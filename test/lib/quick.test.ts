import { describe, expect, test } from "vitest";
import { fieldsFromParams } from "@/lib/link/fields";
import { DEFAULT_UNITS } from "@/lib/quantities/units";
import { drivePowerKw, motorRpm, motorTorqueNm, slidingLock, thrustN } from "@/lib/quick/formulas";
import {
  answerQuickly,
  onwardLinks,
  QUICK_QUESTIONS,
  quickFields,
  quickText,
  sentParams,
  TYPED,
} from "@/lib/quick/questions";

const ENGLISH = { locale: "en", units: DEFAULT_UNITS } as const;

function sent(name, typed, display = ENGLISH) {
  const form = new URLSearchParams(Object.entries(typed).map(([field, text]) => [TYPED + field, String(text)]));
  return sentParams(QUICK_QUESTIONS[name], form, display);
}

/** As the page does it, from the typing on, with plain spaces in the answer. */
function ask(name, typed, display = ENGLISH) {
  const question = QUICK_QUESTIONS[name];
  const answer = answerQuickly(question, quickFields(question, sent(name, typed, display)), display);
  return JSON.parse(JSON.stringify(answer).replaceAll("\u00a0", " "));
}

const fieldsOf = (link) => fieldsFromParams(new URLSearchParams(link.split("?")[1]));

describe("formulas", () => {
  test("give the published drive example: 14.71 N at 100 mm/s on a lead of 10 mm", () => {
    const drive = { leadMm: 10, gearRatio: 1 };
    expect(1000 * motorTorqueNm(14.71, { ...drive, efficiency: 0.96 })).toBeCloseTo(24.4, 1);
    expect(1000 * motorTorqueNm(14.71, { ...drive, efficiency: 0.32 })).toBeCloseTo(73.2, 1);
    expect(motorRpm(6000, 10, 1)).toBe(600);
    expect(1000 * drivePowerKw(14.71, 6000, 0.32)).toBeCloseTo(1.471 / 0.32);
    expect(slidingLock(10, 33).leadAngleDeg).toBeCloseTo(5.51, 2);
  });

  test("multiply the thrust by the reduction", () => {
    expect(thrustN(1, { leadMm: 2 * Math.PI, gearRatio: 3, efficiency: 0.5 })).toBeCloseTo(1500);
  });
});

describe("answers", () => {
  test("6 kgf·cm on a lead of 4 at 35 % pushes 324 N", () => {
    // 2π × 0.5884 × 0.35 / 0.004
    const { headline } = ask("thrust", { torqueNm: "6 kgf.cm", leadMm: 4, efficiency: "35%" });
    expect(headline).toBe("It pushes 323.5 N (32.99 kgf)");
  });

  test("10 kN at 10 mm/s through 2:1", () => {
    const answer = ask("torque", { forceN: "10 kN", maxSpeedMmPerMin: "10 mm/s", leadMm: 10, gearRatio: "2:1" });
    // 10,000 × 0.01 / (2π × 0.9 × 2), and 100 W / 0.9.
    expect(answer.headline).toBe("8.84 N·m at 120 rpm");
    expect(answer.rows.map(({ value }) => value)).toEqual(["111 W", "60 rpm"]);
  });

  test("Ø14 × 3 whirls at 1 m, and meets its DN limit at 300 mm", () => {
    const screw = { nominalDiameterMm: "Ø14", leadMm: 3 };
    // dr = 14 − 0.65 × 3, and 0.8 × 15.1 × 12.05 × 10 = 1,455.6 rpm.
    const long = ask("speed", { ...screw, bearingSpanMm: "1 m" });
    expect(long.headline).toBe("Up to 1,455 rpm, or 4,365 mm/min");
    expect(long.notes[0]).toContain("estimated as 12.05 mm");
    expect(ask("speed", { ...screw, bearingSpanMm: 300, rootDiameterMm: 12.5 }).headline).toContain("4,000 rpm");
  });

  test("the least lead is rounded up", () => {
    const answer = ask("lead", { maxSpeedMmPerMin: "10 m/min", motorMaxRpm: 3000 });
    expect(answer.headline).toBe("A lead of at least 3.34 mm");
    expect(answer.table.rows[0]).toEqual(["4 mm", "2,500 rpm"]);
  });

  test.each([
    ["ball", 40, 4, "Yes, it sinks"],
    ["sliding", 8, 8, "Yes, it sinks"],
    ["sliding", 8, 4, "It may sink"],
    // 6.4° and 6.1° on pitch diameters of 8.5 and 12 mm (ISO 2904).
    ["sliding", 10, 3, "It may sink"],
    ["sliding", 14, 4, "It may sink"],
    ["sliding", 20, 4, "At rest it tends to hold"],
  ])("a %s screw of %i × %i: %s", (screwType, nominalDiameterMm, leadMm, headline) => {
    expect(ask("sink", { screwType, massKg: 100, nominalDiameterMm, leadMm }).headline).toContain(headline);
  });

  test("the brake holds W·r with no credit for friction", () => {
    // 980.7 N × 0.7958 mm = 0.7804 N·m, rounded up.
    expect(ask("sink", { massKg: 100, nominalDiameterMm: 16, leadMm: 5 }).rows[0].value).toBe("0.781 N·m");
  });

  test("steps per millimetre keep their decimals, with microsteps and a belt", () => {
    expect(ask("steps", { microsteps: 16, motorTeeth: 20, screwTeeth: 40, leadMm: 5 }).headline).toMatch(/^1280 steps/);
    expect(ask("steps", { microsteps: 8, leadMm: '0.2"' }).headline).toMatch(/^314\.9606 steps/);
  });

  test("ratios stand side by side, and one that the motor cannot reach is not advised", () => {
    const { example } = QUICK_QUESTIONS.ratio;
    const { headline, table } = ask("ratio", example);
    // At the screw: 0.260 N·m of friction, and (213 + 380) kg·mm² at 523.6 rad/s², 0.571 in all. The rotor adds 0.0147·i.
    expect(table.rows[0].slice(0, 4)).toEqual(["Direct", "1,000 rpm", "0.585 N·m", "21.2"]);
    expect(table.rows[3].slice(0, 3)).toEqual(["3:1", "3,000 rpm", "0.244 N·m"]);
    expect(headline).toBe("At 3:1 the motor needs 42 % of the direct torque");
    expect(ask("ratio", { ...example, motorInertiaKgMm2: 2000 }).headline).toMatch(/^Direct drive/);
    expect(ask("ratio", { ...example, motorMaxRpm: 900 }).headline).toMatch(/too slow/);
  });
});

describe("input", () => {
  test("is refused at its field, with the cause", () => {
    expect(ask("thrust", { torqueNm: "NEMA 23", leadMm: "", efficiency: 35, motorType: "steam" }).errors).toEqual({
      torqueNm: expect.stringContaining("frame"),
      leadMm: "Enter a number from 0.5 to 200 mm.",
      efficiency: "Enter a number from 0.1 to 1.",
      motorType: expect.any(String),
    });
    expect(ask("steps", { motorTeeth: 20, leadMm: 5 }).errors).toHaveProperty("screwTeeth");
    const thick = { nominalDiameterMm: 14, leadMm: 3, bearingSpanMm: 500, rootDiameterMm: 15 };
    expect(ask("speed", thick).errors).toHaveProperty("rootDiameterMm");
  });

  test("means the same to a reader of another language", () => {
    const params = sent("speed", { bearingSpanMm: "1.300" }, { ...ENGLISH, locale: "pt-BR" });
    const { speed } = QUICK_QUESTIONS;
    const box = quickText(["bearingSpanMm", speed.inputs.bearingSpanMm], quickFields(speed, params), params, ENGLISH);
    expect(box).toEqual({ text: "1300" });
  });

  test("goes on to the full sizing, where no load is made up", () => {
    const { ownNut, catalog } = onwardLinks(ask("thrust", { torqueNm: 2, leadMm: 4, efficiency: 0.35 }).carried);
    const motor = { motorType: "stepper", motorPeakTorqueNm: "2", massKg: "", strokeMm: "" };
    expect(fieldsOf(ownNut)).toMatchObject({ ...motor, "nut.leadMm": "4", efficiency: "0.35" });
    expect(fieldsOf(catalog)).toMatchObject(motor);
    expect(fieldsOf(catalog)).not.toHaveProperty("efficiency");
  });
});
