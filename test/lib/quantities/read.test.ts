import { describe, expect, test } from "vitest";
import { settleMark } from "@/lib/quantities/decimal-mark";
import { readHeading } from "@/lib/quantities/heading";
import { type Measure, MONEY } from "@/lib/quantities/measure";
import { readingNote, readQuantity, readTyped } from "@/lib/quantities/read";
import { DEFAULT_UNITS } from "@/lib/quantities/units";

type Of = Measure["unit"];
const pt = { locale: "pt-BR", units: DEFAULT_UNITS } as const;

describe("a typed quantity", () => {
  // Factors from NIST SP 811, appendix B.
  test.each<[string, Of, number]>([
    ["1500 mm", "mm", 1500],
    ["1,5 m", "mm", 1500],
    ["1 500mm", "mm", 1500],
    ["1'500 MM", "mm", 1500],
    ['24"', "mm", 609.6],
    ["24”", "mm", 609.6],
    ["2 pés", "mm", 609.6],
    ['5/8"', "mm", 15.875],
    ["1 1/2 pol.", "mm", 38.1],
    ['1.1/2"', "mm", 38.1],
    ['1.250"', "mm", 31.75],
    ["1,250 pol", "mm", 31.75],
    ["1-1/2 in", "mm", 38.1],
    ["1½″", "mm", 38.1],
    ["Ø16", "mm", 16],
    ["5 mm/volta", "mm", 5],
    ["0,02 mm", "µm", 20],
    ["17 kg", "kg", 17],
    ["100 lb", "kg", 45.359237],
    ["50 mm/s", "speed", 3000],
    ["300 ipm", "speed", 7620],
    ["10 metros por minuto", "speed", 10_000],
    ["10 kN", "force", 10_000],
    ["1 MN", "force", 1e6],
    ["100 kg", "force", 980.665],
    ["2 quilogramas-força", "force", 19.6133],
    ["3Nm", "torque", 3],
    ["12 kgf.cm", "torque", 1.176798],
    ["12 kg-cm", "torque", 1.176798],
    ["12 kgfxcm", "torque", 1.176798],
    ["425 oz-in", "torque", 3.00116],
    ["450 mNm", "torque", 0.45],
    ["10 in-lbs", "torque", 1.129848],
    ["480 g.cm2", "kg·mm²", 48],
    ["0,48×10⁻⁴ kg·m²", "kg·mm²", 48],
    ["4.8E-5 kgm^2", "kg·mm²", 48],
    ["1 oz-in-s²", "kg·mm²", 7061.552],
    ["74 kgf/μm", "N/µm", 725.6921],
    ["0,5 g", "m/s²", 4.903325],
    ["500 mm/s2", "m/s²", 0.5],
    ["200 ms", "s", 0.2],
    ["3000 min⁻¹", "rpm", 3000],
    ["3000 1/min", "rpm", 3000],
    ["-4 ºF", "°C", -20],
    ["30º", "°", 30],
    ["2:1", "", 2],
    ["20/32", "", 0.625],
    ["1.5/8", "", 0.1875],
    ["35%", "", 0.35],
    ["35 %", "%", 35],
    ["R$ 1.234,50", "R$", 1234.5],
    ["-R$ 5", "R$", -5],
  ])("%j as %j is %d", (typed, unit, value) => {
    for (const locale of ["pt-BR", "en"] as const) {
      const quantity = readQuantity(typed, { unit }, locale);
      expect("value" in quantity ? quantity.value / value : quantity).toBeCloseTo(1, 6);
    }
  });

  test("a difference of temperatures has no zero", () => {
    expect(readQuantity("18 °F", { unit: "°C", difference: true }, "en")).toMatchObject({ value: 10 });
  });

  test("a bare number is in the reader's unit, and one with a unit is not", () => {
    expect(readTyped("100", { unit: "force" }, pt)).toMatchObject({ value: 980.665, converted: false });
    expect(readTyped("100 N", { unit: "force" }, pt)).toMatchObject({ value: 100, converted: true });
  });

  test.each<[string, Of, string]>([
    ["17 kg", "mm", "“kg” is a unit of mass. This takes length: use mm, m, µm, in."],
    ["3 Nm", "mm", "“Nm” is a unit of torque."],
    ["100 N", "kg", "“N” is a unit of force."],
    ["1500 rpm", "speed", "“rpm” is a unit of rotational speed."],
    ["12 kgf/cm", "torque", "“kgf/cm” is a unit of stiffness."],
    ["2 mm", "", "This takes the number alone."],
    ["3 furlongs", "mm", "The unit “furlongs” is not known."],
    ["2000 h/ano", "h", "The unit “h/ano” is not known."],
    ["20 mil", "h", "The unit “mil” is not known."],
    ["2 ton", "force", "The unit “ton” is not known."],
    ["5' 6\"", "mm", "is not a number."],
    ["5/8", "mm", "Write the unit after the fraction 5/8."],
    ["5/10", "%", "Write the unit after the fraction 5/10."],
    ["NEMA 23", "torque", "NEMA 23 is a frame size"],
    ["US$ 10", "R$", "“US$” stands for another currency."],
    ["10 €", "R$", "“€” stands for another currency."],
    ...["", "mm", "10-20", "1/0", "1:30 mm", "1,5,0 mm", "1 5", "--1", "10³", "1 3/2 in"].map(
      (typed): [string, Of, string] => [typed, "mm", "is not a number."],
    ),
  ])("%j as %j is refused: %s", (typed, unit, message) => {
    expect(readQuantity(typed, { unit }, "en")).toMatchObject({ fault: { en: expect.stringContaining(message) } });
  });

  test.each<[string, Measure, string | undefined]>([
    ["1.265", { unit: "torque" }, "Lido como 1265."],
    ["425 oz-in", { unit: "torque" }, "Lido como 3,0012 N·m."],
    ["10 kN", { unit: "force" }, "Lido como 1019,7 kgf."],
    ["20/32", {}, "Lido como 0,625."],
    ["1.300", MONEY, "Lido como 1300."],
    ["1500 mm", { unit: "mm" }, undefined],
    ["1,5", { unit: "mm" }, undefined],
  ])("%j says how it was read", (typed, measure, note) => {
    expect(readingNote(typed, measure, pt)?.replaceAll("\u00a0", " ")).toBe(note);
  });
});

describe("a heading", () => {
  test.each<[string, Of, string, string | undefined]>([
    ["Força (kN)", "force", "Força", "kN"],
    ["Força em newtons", "force", "Força", "N"],
    ["Force in lbf", "force", "Force", "lbf"],
    ["FORÇA [EM KGF]", "force", "FORÇA", "kgf"],
    ["Carga (Fa) N", "force", "Carga (Fa)", "N"],
    ["F/kN", "force", "F", "kN"],
    ["Força F", "force", "Força F", undefined],
    ["Velocidade m/min.", "speed", "Velocidade", "m/min"],
    ["Velocidade mm/seg", "speed", "Velocidade", "mm/s"],
    ["Speed in inches per minute", "speed", "Speed", "in/min"],
    ["speed_mm_min", "speed", "speed", "mm/min"],
    ["Tempo%", "%", "Tempo", "%"],
    ["Lead (in)", "mm", "Lead", "in"],
    ["Passo", "mm", "Passo", undefined],
    ["Ball dia", "mm", "Ball dia", undefined],
    ["Carga min.", "force", "Carga min.", undefined],
    ["Flange M", "mm", "Flange M", undefined],
    ["Preço (R$)", "R$", "Preço", "R$"],
  ])("%j as %j is %j in %j", (text, unit, label, name) => {
    expect(readHeading(text, { unit })).toEqual({ label, unit: name && expect.objectContaining({ name }) });
  });

  test.each<[string, Of, string]>([
    ["Velocidade rpm", "speed", "wrongKind"],
    ["Tempo (s)", "%", "wrongKind"],
    ["Força (sthene)", "force", "unknownUnit"],
    ["Força (x1000 N)", "force", "unknownUnit"],
    ["Price USD", "R$", "currency"],
  ])("%j as %j is refused", (text, unit, cause) => {
    expect(readHeading(text, { unit }).unit).toMatchObject({ cause });
  });
});

test.each([
  [["1,250", "14,000", "40.5"], "point", "1,250"],
  [["1.250 N", "0,5 m/s"], "comma", "1.250 N"],
  [["1.200.000", "25"], "comma", undefined],
  [["1,250", "40"], null, "1,250"],
  [["1,250", "40.5", "2,5"], null, "1,250"],
  [['1.1/2"', "M6x1.5"], null, undefined],
])("the decimal mark of %j is %j", (cells, mark, doubtful) => {
  expect(settleMark(cells)).toMatchObject({ mark, doubtful });
});

test("a fraction of a decimal is no length", () => {
  expect(readQuantity('1,1/2"', { unit: "mm" }, "pt-BR")).toMatchObject({ cause: "notANumber" });
});
