import { describe, expect, test } from "vitest";
import { LOCALES } from "@/lib/i18n";
import { applicationFromParams } from "@/lib/link";
import { appliedParams, echoedPaste, echoedTexts } from "@/lib/link/apply";
import { readPastedSteps } from "@/lib/link/pasted-steps";
import { DEFAULT_UNITS } from "@/lib/quantities/units";

const pt = { locale: "pt-BR", units: DEFAULT_UNITS } as const;
const en = { ...pt, locale: "en" } as const;

function stepsIn(text, display = pt, mark?) {
  const read = readPastedSteps(text, display, mark);
  return "steps" in read ? read.steps.map((step) => step.join(" ")) : read.fault;
}

describe("a pasted duty table", () => {
  test.each([
    ["thousands commas", "Force (N)\tSpeed (mm/min)\tTime (%)\n1,500\t12,000\t40.5\n-300\t600\t59.5"],
    ["thousands points", "Força (N)\tVelocidade (mm/min)\tTempo (%)\r\n1.500\t12.000\t40,5\r\n-300\t600\t59,5\r\n"],
    ["a unit with a full stop", "Força N\tVelocidade m/min.\tTempo %\n1500\t12\t40,5\n-300\t0,6\t59,5"],
    ["units in words", "Força em newtons\tVelocidade mm/seg\t% do tempo\n1500\t200\t40,5\n-300\t10\t59,5"],
    ["another order", "Etapa;Tempo (%);Avanço (mm/s);Força de avanço (kN)\nIda;40,5;200;1,5\nMédia;59,5;10;-0,3"],
    ["units in the cells", "1,5 kN\t12 m/min\t40,5 %\n−300 N\t10 mm/s\t59,5%"],
    ["a row of units", "FORÇA\tVELOCIDADE\tTEMPO\nDAN\tM/MIN\t%\n150\t12\t40,5\n-30\t0,6\t59,5"],
    [
      "a share by another name",
      "Cargas em X\nCiclo de carga em um turno\nForça (N)\tVelocidade\tUtilização (%)\n1500\t12000\t40,5\n-300\t600\t59,5",
    ],
    ["symbols", "Fa [N]\tv [m/min]\tq [%]\n1500\t12\t40.5\n-300\t.6\t59.5"],
    ["units alone", "N\tm/min\t%\n1500\t12\t40.5\n-300\t0.6\t59.5"],
    ["the API's names", "force_N,speed_mm_min,time_%\n1500,12000,40.5\n-300,600,59.5"],
    ["quoted commas", '\ufeffsep=,\n"Force (N)","Speed","Time"\n"1,500","12,000",40.5\n-300,600,59.5'],
    ["spaces", "Força (N) Velocidade (mm/min) % do tempo\n1500 12000 40,5\n-300 600 59,5"],
    ["commas and spaces", "Step, Force （N）, Speed, Time\nCut, 1500, 12000, 40.5\nBack, -３００, 600, 59.5"],
    ["bars", "| Load (N) | Speed | Time |\n|---|---|---|\n| 1500 | 12000 | 40.5 |\n| -300 | 600 | 59.5 |"],
    ["steps across", "Força (N)\t1500\t-300\nVelocidade\t12000\t600\nTempo\t40,5\t59,5"],
    ["seconds beside shares", "Força (N)\tVel.\tTempo (s)\tTempo (%)\n1500\t12000\t8,1\t40,5\n-300\t600\t11,9\t59,5"],
    [
      "titles, empty rows and a total",
      "Prensa 10 t\n\tRevisão\t2\t2024\n\n\tForça (N)\tVelocidade\tTempo\n\t1500\t12000\t40,5\n\t\t\t\n\t-300\t600\t59,5\n\tTotal\t\t100",
    ],
  ])("with %s gives the same steps in either language", (_, text) => {
    for (const locale of LOCALES) {
      expect(stepsIn(text, { ...pt, locale })).toEqual(["1500 12000 40.5", "-300 600 59.5"]);
    }
  });

  test("in pounds and inches is converted, and says so", () => {
    expect(readPastedSteps("Force lbf\tSpeed ipm\tTime %\n1000\t10\t100", en)).toEqual({
      steps: [["4448.22161526", "254", "100"]],
      reading: "1 step read: force in lbf; speed in in/min; time in %.",
    });
  });

  test("without headings is in the form's columns and units", () => {
    expect(stepsIn("100\t1.500\t45%\r\n-0,5\t0\t55\r\n")).toEqual(["980.665 1500 45", "-4.903325 0 55"]);
  });

  test("that cannot tell its decimal mark asks for it", () => {
    const text = "Força (N)\tVelocidade\tTempo\n1.250\t600\t100";
    expect(readPastedSteps(text, pt)).toMatchObject({ doubtful: "1.250" });
    expect(stepsIn(text, pt, "comma")).toEqual(["1250 600 100"]);
    expect(stepsIn(text, pt, "point")).toEqual(["1.25 600 100"]);
    expect(readPastedSteps("1,250\t2,5\t40.5", pt)).toMatchObject({ doubtful: "1,250" });
  });

  test("has no share of a thousand per cent, which settles the mark", () => {
    expect(stepsIn("N\tmm/min\t%\n1.250\t600\t33,333", en)).toEqual(["1250 600 33.333"]);
  });

  test.each([
    ["words only", "could not be read"],
    ["1\t100\t600\t50", "could not be read"],
    ["a\tb\tc\n1\t2\t3", "could not be read"],
    ["Force\tSpeed rpm\tTime\n1\t2\t3", "“rpm” is a unit of rotational speed"],
    ["Force\tSpeed\tTime (s)\n1\t2\t3", "“s” is a unit of time"],
    ["Force\tSpeed\tTime s\n1\t2\t3", "“Time s”"],
    ["Force (sthene)\tSpeed\tTime\n1\t2\t3", "“sthene” is not known"],
    ["Force sthene\tSpeed\tTime\n1\t2\t3", "no unit in “Force sthene”"],
    ["Force t\tSpeed\tTime t\n1\t2\t3", "no unit in “Force t”"],
    ["Force (N) [kN]\tSpeed\tTime\n1\t2\t3", "no unit in “Force (N) [kN]”"],
    ["Força\tRotação (rpm)\tTempo\n1\t2\t3", "“rpm” is a unit of rotational speed"],
    ["Force x1000 (N)\tSpeed\tTime\n1\t2\t3", "no unit in “Force x1000 (N)”"],
    ["Forces in kN\nForce\tSpeed\tTime\n1\t2\t3", "mentions “kN”"],
    ["1 kN\t2\t50\n3\t2\t50", "mentions “kN”"],
    ["Axial load\tRadial load (N)\tSpeed\tTime\n1\t2\t3\t4", "Both “Axial load” and “Radial load (N)”"],
    ["Force,Speed,Time\n1,5,600,100", "Step 1 has more cells"],
    ["1\t2\t50\n3\t2 kg\t50", "Speed, step 2: “kg” is a unit of mass"],
    ["1\t2\t50\n3\t\t50", "Speed, step 2: the cell is empty"],
    ["1\t2\t1\n".repeat(101), "at most 100 steps"],
    ...[
      ["Tabela 3 (kN)", "kN"],
      ["Velocidades em metros por minuto", "metros por minuto"],
      ["Speeds in inches per minute", "inches per minute"],
      ["Velocidade em rpm", "rpm"],
      ["Cargas em t", "t"],
      ["Cargas em ton", "ton"],
    ].map(([title, unit]) => [`${title}\nForça\tVelocidade\tTempo\n10\t12\t100`, `mentions “${unit}”`]),
  ])("%j is refused: %s", (text, cause) => {
    expect(stepsIn(text, en)).toContain(cause);
  });
});

describe("a form sent without JavaScript", () => {
  const from = new URLSearchParams("massKg=800&strokeMm=1300&maxSpeedMmPerMin=14000");
  const applied = (form) => appliedParams(from, new URLSearchParams(form), pt);

  test("gives a link in the API's units, and echoes only what needs a note", () => {
    const address = applied({ massKg: "17 kg", strokeMm: "1,5 m", gearRatio: "2:1", motorPeakTorqueNm: "1.265" });
    expect(applicationFromParams(address, "en")).toMatchObject({
      application: { massKg: 17, strokeMm: 1500, gearRatio: 2, motorPeakTorqueNm: 1265 },
    });
    expect(echoedTexts(address, pt)).toEqual({ strokeMm: "1,5 m", gearRatio: "2:1", motorPeakTorqueNm: "1.265" });
    // To a reader in English the same text would be another number than the link's.
    expect(echoedTexts(address, en)).not.toHaveProperty("motorPeakTorqueNm");
  });

  test("a temperature rise in °F is a difference", () => {
    const address = applied({ temperatureRiseC: "9 °F", maxTemperatureC: "104 °F" });
    expect([address.get("temperatureRiseC"), address.get("maxTemperatureC")]).toEqual(["5", "40"]);
  });

  test("keeps what it cannot read, and the field names the cause", () => {
    expect(applicationFromParams(applied({ strokeMm: "17 kg", motorPeakTorqueNm: "NEMA 23" }), "en")).toEqual({
      errors: {
        strokeMm: expect.stringContaining("“kg” is a unit of mass"),
        motorPeakTorqueNm: expect.stringContaining("frame size"),
      },
    });
  });

  test("takes a pasted table as the cycle, or brings it back with the question", () => {
    const pastedSteps = "Force (N)\tSpeed\tTime\n1,250\t600\t100";
    expect(applied({ pastedSteps }).has("step")).toBe(false);
    expect(echoedPaste(applied({ pastedSteps }), pt)).toMatchObject({
      text: pastedSteps,
      outcome: { doubtful: "1,250" },
    });
    expect(applicationFromParams(applied({ pastedSteps, decimalMark: "point" }), "en")).toMatchObject({
      application: { cycle: { kind: "duty", steps: [{ forceN: 1250, speedMmPerMin: 600, timePercent: 100 }] } },
    });
  });
});
