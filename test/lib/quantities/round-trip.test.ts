import fc from "fast-check";
import { expect, test } from "vitest";
import { LOCALES } from "@/lib/i18n";
import { readHeading } from "@/lib/quantities/heading";
import { readQuantity, readTyped } from "@/lib/quantities/read";
import { meaningsOf, SIMPLE_UNITS } from "@/lib/quantities/spellings";
import { CHOSEN_KINDS, formatQuantity, UNIT_CHOICES, unitsFromNames } from "@/lib/quantities/units";

/** Spellings by their size. The factors are those of NIST SP 811, appendix B, to its seven digits. */
type Sizes = [size: number, spellings: string][];

const MM: Sizes = [
  [0.001, "µm|μm|um|µ|mícron|mícrons|micra|micrômetros|micrometre|micrometers"],
  [1, "mm|milímetros|millimetres|millimeter"],
  [10, "cm|centímetro|centimetres|centimeters"],
  [1000, "m|mt|mts|metros|metre|meters"],
  [1e6, "km|quilômetros|kilometres|kilometer"],
  [0.0254, "thou"],
  [25.4, `in|"|”|″|''|inch|inches|pol|polegadas`],
  [304.8, "ft|'|foot|feet|pé|pés"],
];
const KG: Sizes = [
  [0.001, "g|gr|gramas|grams"],
  [1, "kg|Kgs|quilos|kilo|quilogramas|kilograma|kilograms"],
  [1000, "t|toneladas|tonnes"],
  [0.02834952, "oz|onças|ounces"],
  [0.4535924, "lb|lbs|lbm|libras|pounds"],
];
const N: Sizes = [
  [0.001, "mN|milinewtons|millinewton"],
  [0.01, "cN"],
  [1, "N|newtons|Newton"],
  [10, "daN|decanewtons"],
  [1000, "kN|KN|quilonewtons|kilonewton"],
  [1e6, "MN|meganewtons"],
  [0.00980665, "gf|g"],
  [9.80665, "kgf|kg|kgs|kp|quilos|kilo|quilogramas-força|kilograma|kilogram-force"],
  [9806.65, "tf|t|toneladas|tonnes"],
  [0.2780139, "ozf|oz|onças|ounce"],
  [4.448222, "lbf|lb|lbs|libras-força|pounds"],
  [4448.222, "kip|kips"],
];
const S: Sizes = [
  [0.001, "ms|mseg|msec|milissegundos|milliseconds"],
  [1, "s|seg|sec|segundos|second"],
  [60, "min|minuto|minutes"],
  [3600, "h|hs|hr|hrs|horas|hour"],
];

/** Each spelling of one with each of the other, joined in each way. */
function joined(first: Sizes, signs: string[], second: Sizes, size: (a: number, b: number) => number, end = ""): Sizes {
  const all = (a: string, b: string) =>
    a.split("|").flatMap((x) => b.split("|").flatMap((y) => signs.map((sign) => x + sign + y + end)));
  return first.flatMap(([a, as]) => second.map(([b, bs]): Sizes[number] => [size(a, b), all(as, bs).join("|")]));
}

const PER = ["/", " / ", " por ", " per "];
const TIMES = ["·", ".", "-", " ", "*"];
const ARMS: Sizes = [
  [0.001, "mm"],
  [0.01, "cm"],
  [1, "m|metro"],
  [0.0254, "in|pol|inch"],
  [0.3048, "ft|pé"],
];

const UNITS = {
  mm: MM,
  kg: KG,
  force: N,
  s: S,
  speed: [
    ...joined(MM, PER, S, (mm, s) => (60 * mm) / s),
    [25.4, "ipm|IPM"],
    [1524, "ips"],
    [304.8, "fpm"],
    [1000, "mpm"],
  ],
  "m/s²": [...["²", "2", "^2"].flatMap((power) => joined(ARMS, PER, S, (m, s) => m / s ** 2, power)), [9.80665, "g|G"]],
  torque: [
    ...joined(N, TIMES, ARMS, (n, m) => n * m),
    [1, "Nm|NM|nm"],
    [0.0980665, "kgfcm|kgcm"],
    [0.1129848, "in-lb|in·lbf|inch-pounds"],
    [1.355818, "ft-lb|ft lbs"],
    [0.007061552, "in-oz|ozin"],
  ],
  "kg·mm²": [
    ...["²", "2"].flatMap((power) => joined(KG, TIMES, ARMS, (kg, m) => kg * (1000 * m) ** 2, power)),
    [98_066.5, "kgf·cm·s²|kg-cm-s2"],
    [112_984.8, "lb-in-s²|lbf·in·sec^2"],
  ],
  "N/µm": joined(N, PER, MM, (n, mm) => n / (1000 * mm)),
  rpm: [
    [1, "rpm|RPM|r.p.m.|min⁻¹|min-1|1/min|r/min|rev/min|rot/min|rotações por minuto|revolutions per minute|voltas/min"],
    [60, "rps|r/s|rev/s|rot/s"],
    [9.549297, "rad/s"],
  ],
  kW: [
    [0.001, "W|watts"],
    [1, "kW|quilowatts|kilowatt"],
    [0.7354988, "cv|CV"],
    [0.7456999, "hp|HP"],
  ],
  "°": [
    [1, "°|º|graus|deg|degrees"],
    [57.29578, "rad|radianos|radians"],
  ],
  "°C": [
    [1, "°C|ºC|℃|C|oC|graus|degrees|Celsius|°Celsius|deg C|graus C|graus Celsius|degrees Celsius|K|kelvin"],
    [1 / 1.8, "°F|F|Fahrenheit|deg F|graus Fahrenheit|degrees Fahrenheit"],
  ],
  "%": [[1, "%|pct|percent|per cent|por cento|porcento"]],
  "": [
    [0.01, "%"],
    [1, "x|×"],
  ],
  R$: [[1, "R$|BRL|real|reais"]],
} satisfies Record<string, Sizes>;

const WRITTEN = Object.entries(UNITS).map(([unit, sizes]) => ({
  measure: { unit, difference: true },
  spellings: sizes.flatMap(([size, spellings]) => spellings.split("|").map((spelling) => ({ size, spelling }))),
}));

const kindOf = (spelling: string) => meaningsOf(spelling).map(({ kind, name }) => `${kind} ${name}`);

test("the spellings here reach every unit that has a measure", () => {
  const reached = new Set(
    Object.values(UNITS).flatMap((sizes) => sizes.flatMap(([, all]) => kindOf(all.split("|")[0]))),
  );
  for (const spelling of ["K", "mpm", "ipm"]) for (const kind of kindOf(spelling)) reached.add(kind);
  const known = Object.entries(SIMPLE_UNITS).flatMap(([kind, units]) => units.map(([name]) => `${kind} ${name}`));
  expect(known.filter((unit) => !reached.has(unit) && !/^(count|frequency)/.test(unit))).toEqual([]);
});

test.each(WRITTEN)("every spelling of a unit of $measure.unit has its size", ({ measure, spellings }) => {
  const wrong = spellings.filter(({ size, spelling }) => {
    const { value } = readQuantity(`2 ${spelling}`, measure, "en");
    return !(Math.abs(value / (2 * size) - 1) < 1e-6);
  });
  expect(wrong).toEqual([]);
});

const figures = fc.record({
  thousandths: fc.integer({ min: -1e9, max: 1e9 }).filter(Boolean),
  locale: fc.constantFrom(...LOCALES),
  useGrouping: fc.boolean(),
  gap: fc.constantFrom(" ", "\u00a0", "  ", ""),
  end: fc.constantFrom("", ".", " "),
});
const units = fc
  .constantFrom(...WRITTEN)
  .chain(({ measure, spellings }) => fc.nat(spellings.length - 1).map((at) => ({ measure, ...spellings[at] })));

test("a quantity written in any unit, spelling and language reads back", () => {
  const property = fc.property(figures, units, ({ thousandths, locale, useGrouping, gap, end }, unit) => {
    const figure = (thousandths / 1000).toLocaleString(locale, { useGrouping });
    const text = figure + (/^\d/.test(unit.spelling) ? " " : gap) + unit.spelling + end;
    const { value } = readQuantity(text, unit.measure, locale);
    expect(value / ((thousandths / 1000) * unit.size), text).toBeCloseTo(1, 5);
  });
  fc.assert(property, { seed: 3, numRuns: 5000 });
});

test("a heading names any unit in brackets", () => {
  const property = fc.property(
    units,
    fc.constantFrom("Valor ($)", "Value [$]"),
    ({ measure, size, spelling }, form) => {
      expect(readHeading(form.split("$").join(spelling), measure).unit.size / size).toBeCloseTo(1, 5);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 1000 });
});

test("letters after a number are never dropped", () => {
  const known = new Set(MM.flatMap(([, spellings]) => spellings.split("|")).concat("u", "pe", "pes"));
  const letters = fc.stringMatching(/^[a-z]{1,3}$/).filter((text) => !known.has(text));
  const property = fc.property(letters, (text) => "fault" in readQuantity(`12 ${text}`, { unit: "mm" }, "en"));
  fc.assert(property, { seed: 5, numRuns: 2000 });
});

test.each(CHOSEN_KINDS)("what a page shows in any unit of %s reads back in any other", (unit) => {
  const choices = fc.constantFrom(...Object.keys(UNIT_CHOICES[unit])).map((name) => unitsFromNames([name]));
  const values = fc.integer({ min: 1, max: 1e7 }).map((count) => count / 100);
  const property = fc.property(values, choices, choices, fc.constantFrom(...LOCALES), (value, shown, own, locale) => {
    const text = formatQuantity(value, unit, { locale, units: shown }, 12);
    expect(readTyped(text, { unit }, { locale, units: own }).value / value, text).toBeCloseTo(1, 6);
  });
  fc.assert(property, { seed: 6, numRuns: 200 });
});
