import { expect, test } from "vitest";
import { LOCALES } from "@/lib/i18n";
import { applicationFromParams, applicationToParams } from "@/lib/link";
import { DEFAULT_UNITS } from "@/lib/quantities/units";
import { applicationRows } from "@/lib/report/application";
import { applicationSchema } from "@/lib/sizing/application";
import { INPUT_ENTRIES } from "@/lib/sizing/inputs";
import { reportOf, ROUND_AXIS } from "./support";

const CURVE = [
  { rpm: 100, torqueNm: 2.5 },
  { rpm: 3000, torqueNm: 1 },
];

/** An axis on which every input means something. */
const AXIS = {
  ...ROUND_AXIS,
  orientation: "inclined",
  inclineDeg: 30,
  mounting: "fixed-fixed",
  processForceN: 10,
  screwCount: 2,
  motorType: "servo",
  motorCurve: CURVE,
};

/** Values other than the default, of which at least one suits the other fields. */
function valuesOf(input) {
  if (input.kind === "number") return [input.range.min, input.range.max, 45, 2];
  if (input.kind === "curve") return [CURVE];
  if (input.kind === "cycle") return [{ kind: "move", accelTimeS: 1, decelTimeS: 1 }];
  return (
    input.values ?? (input.options ? Object.keys(input.options) : input.kind === "flag" ? [true, false] : ["BK20"])
  );
}

test.each(INPUT_ENTRIES)("%s travels in a link and is printed, from its entry alone", (name, input) => {
  const application = valuesOf(input)
    .filter((value) => value !== input.default)
    .map((value) => applicationSchema.safeParse({ ...AXIS, [name]: value }).data)
    .find(Boolean);
  const params = applicationToParams(application);
  expect(params.has(name)).toBe(true);
  expect(applicationFromParams(params, "en")).toEqual({ application });

  const report = reportOf(application, "BD.25.05");
  for (const locale of LOCALES) {
    const labels = applicationRows({ application, report }, { locale, units: DEFAULT_UNITS }).map(({ label }) => label);
    expect(labels).toContain(input[locale][0]);
  }
});

test("no two inputs claim one place in the form", () => {
  expect(new Set(INPUT_ENTRIES.map(([, { form }]) => form.join())).size).toBe(INPUT_ENTRIES.length);
});
