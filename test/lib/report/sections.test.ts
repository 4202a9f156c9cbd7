import fc from "fast-check";
import { expect, test } from "vitest";
import { boundsOf, overlaps } from "@/lib/drawing/bounds";
import { DEFAULT_UNITS, unitsFromNames } from "@/lib/quantities/units";
import { applicationRows } from "@/lib/report/application";
import { checkRow } from "@/lib/report/checks";
import { reportSections } from "@/lib/report/sections";
import { keyFigures, verdictSummary } from "@/lib/report/summary";
import { warningRows } from "@/lib/report/warnings";
import { curvesOf } from "@/lib/sheet/curves";
import { applicationSchema } from "@/lib/sizing/application";
import { anyApplications, anyOwnNuts, catalogNuts, SEED, usualApplications } from "../sizing/arbitraries";
import { CATALOG, HORIZONTAL, reportOf } from "../sizing/support";

const ENGLISH = { locale: "en", units: DEFAULT_UNITS };
const INCHES = { locale: "en", units: unitsFromNames(["in", "lb", "lbf", "in/min", "oz·in"]) };
const displays = fc.constantFrom(ENGLISH, INCHES, { locale: "pt-BR", units: unitsFromNames(["N", "mm/s", "kgf·cm"]) });

function sized(input, nut) {
  const application = applicationSchema.parse(input);
  const report = reportOf(application, nut);
  return { application, report, curves: curvesOf(application, report), manufacturer: CATALOG.manufacturers[0] };
}

/** Keys a printed line into a calculator, with angles in degrees. */
function calculate(printed: string): number {
  const expression = printed
    .replace(/[⁰¹²³⁴-⁹]+/g, (power) => `**${power.normalize("NFKC")}`)
    .replace(/\|(.*)\|/, "Math.abs($1)")
    .replace(/[,°]/g, "")
    .replace(/[×−^√π]/g, (sign) => ({ "×": "*", "−": "-", "^": "**", "√": "Math.sqrt", π: "Math.PI" })[sign]);
  const degree = Math.PI / 180;
  const [sin, cos, tan] = [Math.sin, Math.cos, Math.tan].map((ratio) => (angle) => ratio(angle * degree));
  return new Function("sin", "cos", "tan", "atan", `return ${expression}`)(sin, cos, tan, (x) => Math.atan(x) / degree);
}

test("every worked formula, redone from its printed numbers, gives its printed result", () => {
  const redone = new Set();
  fc.assert(
    fc.property(usualApplications, catalogNuts, (application, nut) => {
      const workings = reportSections(sized(application, nut), ENGLISH).flatMap((section) => section.workings ?? []);
      for (const { label, numbers, result } of workings.filter((working) => working.numbers)) {
        const printed = calculate(/-?[\d,.]+(\s×\s10\S+)?/.exec(result)[0]);
        expect(Math.abs(calculate(numbers) - printed), `${label}: ${numbers} = ${result}`).toBeLessThanOrEqual(
          Math.abs(printed) * 0.01 + 1e-6,
        );
        redone.add(label);
      }
    }),
    { seed: SEED, numRuns: 120 },
  );
  expect(redone.size).toBeGreaterThan(50);
});

test("OBR's horizontal example reads as in its catalog", () => {
  const sections = reportSections(sized(HORIZONTAL, "RFSW2510-2.5P"), { ...ENGLISH, locale: "pt-BR" });
  const lines = sections.flatMap(({ workings = [] }) =>
    workings.map(({ numbers, result }) => `${numbers} = ${result}`.replace(/\s/g, " ")),
  );
  expect(lines).toContain("21,9 × 19,7 / 1.300² × 10⁷ × 0,8 = 2.042 rpm");
  expect(lines.join("\n")).toContain("(1.229 kgf)");
});

test("no valid input prints NaN, or a chart with clipped or overlapping text", () => {
  fc.assert(
    fc.property(
      fc.oneof(usualApplications, anyApplications),
      fc.oneof(catalogNuts, anyOwnNuts),
      displays,
      (application, nut, display) => {
        const subject = sized(application, nut);
        const { report } = subject;
        const sections = reportSections(subject, display);
        const views = [
          sections,
          applicationRows(subject, display),
          report.checks.map((check) => checkRow(check, display)),
          warningRows(report.warnings, display),
          keyFigures(report, display),
          verdictSummary(report, display),
        ];
        expect(JSON.stringify(views).match(/.{0,80}(NaN|undefined|Infinity|∞)/)?.[0]).toBeUndefined();
        for (const { title, picture } of sections.flatMap(({ charts = [] }) => charts)) {
          const { left, top, right, bottom } = boundsOf(picture.primitives);
          expect(left >= 0 && top >= 0 && right <= picture.width && bottom <= picture.height, title).toBe(true);
          const boxes = picture.primitives.filter(({ kind }) => kind === "text").map((label) => boundsOf([label]));
          expect(
            boxes.some((box, index) => boxes.slice(index + 1).some((other) => overlaps(box, other))),
            title,
          ).toBe(false);
        }
      },
    ),
    { seed: SEED, numRuns: 120 },
  );
});

test("the speed chart marks the axis between the mounting that fails and the one that passes", () => {
  const { charts } = reportSections(sized(HORIZONTAL, "RFSW2510-2.5P"), ENGLISH).find(({ id }) => id === "speed");
  const { primitives, description } = charts[0].picture;
  const [x, y] = primitives.find(({ kind }) => kind === "circle").centre;
  const heightOf = (pen) => primitives.find((primitive) => primitive.pen === pen).points.find(([at]) => at >= x)[1];
  // Fixed at both ends, the chosen mounting, and simply supported. Down is positive.
  expect(heightOf("series1")).toBeLessThan(y);
  expect(heightOf("series3")).toBeGreaterThan(y);
  expect(description.replace(/\s/g, " ")).toContain("the axis needs 1,400 rpm. Allowed: Fixed–fixed 2,042 rpm");
});

test("a reader of inches gets the axis in inches and pounds, and the formulas' millimetres beside them", () => {
  // 100 lb, 24 in and 300 in/min, on a span of 30 in.
  const axis = { massKg: 45.359237, strokeMm: 609.6, maxSpeedMmPerMin: 7620, bearingSpanMm: 762 };
  const shown = sized(axis, "RFSW2510-2.5P");
  const plain = (value) => JSON.stringify(value).replaceAll("\u00a0", " ");
  const values = applicationRows(shown, INCHES).map(({ value }) => value.replace("\u00a0", " "));
  expect(values).toEqual(expect.arrayContaining(["100 lb", "24 in", "300 in/min", "30 in"]));
  const sections = reportSections(shown, INCHES);
  const [thread] = sections.find(({ id }) => id === "lengths").workings;
  const [, mm, inches] = /^"([\d.]+) mm \(([\d.]+) in\)"$/.exec(plain(thread.result));
  expect(inches * 25.4).toBeCloseTo(Number(mm), 2);
  expect(plain(sections.find(({ id }) => id === "speed").charts)).toContain("30 in");
});
