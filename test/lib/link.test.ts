import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applicationFromParams, applicationToParams, choiceFromParams, choiceToParams } from "@/lib/link";
import { AXIS_FIELDS, CURVE_TABLE, fieldsFromParams, fieldsToParams, withoutIdleFields } from "@/lib/link/fields";
import { PRESETS, STARTER } from "@/lib/link/presets";
import { shownText, withForm, withTyped } from "@/lib/link/typed";
import { DEFAULT_UNITS } from "@/lib/quantities/units";
import { applicationSchema } from "@/lib/sizing/application";

const BASE = "massKg=800&strokeMm=1300&maxSpeedMmPerMin=14000";
const brazilian = { locale: "pt-BR", units: DEFAULT_UNITS } as const;
const metric = { locale: "en", units: { force: "N", speed: "m/min", torque: "N·m" } } as const;
const read = (query: string) => applicationFromParams(new URLSearchParams(query), "en");

describe("links", () => {
  test.each(Object.entries({ ...PRESETS, STARTER }))("%s comes back from its link unchanged", (_, preset) => {
    const application = applicationSchema.parse(preset);
    expect(read(`${applicationToParams(application)}`)).toEqual({ application });
  });

  test("every field of an application has a place in a link", () => {
    const { shape } = applicationSchema.in;
    expect(Object.keys(shape).filter((name) => ![...AXIS_FIELDS, CURVE_TABLE.name].includes(name))).toEqual([]);
  });

  test("a link as released keeps its meaning", () => {
    const query = `${BASE}&orientation=inclined&inclineDeg=30&cycle=duty&step=-980.5_600_40&step=200_0_60&alwaysInTension=true&nut=BF.25.05&catalogVersion=1&utm_source=x`;
    const steps = [
      { forceN: -980.5, speedMmPerMin: 600, timePercent: 40 },
      { forceN: 200, speedMmPerMin: 0, timePercent: 60 },
    ];
    expect(choiceFromParams(new URLSearchParams(query), "pt-BR")).toMatchObject({
      choice: {
        nutCode: "BF.25.05",
        catalogVersion: 1,
        application: { massKg: 800, orientation: "inclined", inclineDeg: 30, alwaysInTension: true, cycle: { steps } },
      },
    });
  });

  test("a nut chosen by length and grade has a link too", () => {
    const choice = { nutCode: "BF.25.05", threadLengthMm: 750.5, grade: "C7" } as const;
    expect(choiceFromParams(choiceToParams(choice), "en")).toEqual({ choice });
  });

  test.each([
    ["massKg=&strokeMm=1&maxSpeedMmPerMin=1", "massKg", "Enter a number from 0.001 to 200,000 kg."],
    [`${BASE}&staticFactor=1,5`, "staticFactor", "Enter a number from 1 to 10."],
    [`${BASE}&staticFactor=1e1`, "staticFactor", "Enter a number from 1 to 10."],
    [`${BASE}&cycle=move&accelMPerS2=&decelTimeS=1`, "accelMPerS2", "Enter a number from 0.001 to 200 m/s²."],
    [`${BASE}&cycle=duty&step=1_1_10_0`, "steps.0.timePercent", "Enter a number from 0.001 to 100 %."],
    [`${BASE}&cycle=duty&step=1_1_90`, "steps", "100"],
    [`${BASE}&cycle=dance`, "cycle", "steady, move"],
    [`${BASE}&mounting=glued`, "mounting", "fixed-free"],
    [`${BASE}&alwaysInTension=maybe`, "alwaysInTension", "not valid"],
    // Sized as steady, it would pass more nuts than the move that was meant.
    [`${BASE}&accelTimeS=0.1`, "accelTimeS", "accelTimeS"],
  ])("%s is refused at %s", (query, field, message) => {
    expect(read(query)).toEqual({ errors: { [field]: expect.stringContaining(message) } });
  });

  test("any mangled link gives an application or errors, and writing it again changes nothing", () => {
    const name = fc.constantFrom(...AXIS_FIELDS, "step", "__proto__", "constructor");
    const value = fc.oneof(
      fc.string(),
      fc.double().map(String),
      fc.constantFrom("duty", "move", "1_2_100", "__", "50"),
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(name, value), { maxLength: 6 }), (pairs) => {
        const params = new URLSearchParams([...pairs, ...new URLSearchParams(BASE)]);
        const result = applicationFromParams(params, "pt-BR");
        if ("errors" in result) expect(Object.values(result.errors).join()).toMatch(/\w/);
        else expect(read(`${applicationToParams(result.application)}`)).toEqual(result);
        const written = fieldsToParams(fieldsFromParams(params));
        expect(`${fieldsToParams(fieldsFromParams(written))}`).toBe(`${written}`);
      }),
      { seed: 7, numRuns: 3000 },
    );
  });
});

describe("typing", () => {
  test("numbers are read in the user's language and units, and linked in the API's", () => {
    expect(withTyped({}, "strokeMm", "1.300", brazilian)).toEqual({ strokeMm: "1300" });
    expect(withTyped({}, "strokeMm", "1.300", metric)).toEqual({ strokeMm: "1.3" });
    expect(withTyped({}, "processForceN", "100", brazilian)).toEqual({ processForceN: "980.665" });
    expect(withTyped({}, "maxSpeedMmPerMin", "14,5", metric)).toEqual({ maxSpeedMmPerMin: "14500" });
    expect(shownText({ processForceN: "4.903325" }, "processForceN", brazilian)).toBe("0,5");
  });

  test("a sent form changes only what the user changed", () => {
    const before = { processForceN: "1000", massKg: "5", alwaysInTension: "true", cycle: "move", accelTimeS: "2" };
    const form = new URLSearchParams("processForceN=101,972&massKg=1,5&cycle=move&accelTimeS=2&accel=accelMPerS2");
    expect(`${fieldsToParams(withForm(before, form, brazilian))}`).toBe(
      "massKg=1.5&cycle=move&accelMPerS2=2&processForceN=1000",
    );
  });

  test("the fields of another cycle or direction stay out of the link", () => {
    const fields = { cycle: "steady", accelTimeS: "1", inclineDeg: "30", "steps.0.forceN": "1" };
    expect(withoutIdleFields(fields)).toEqual({ cycle: "steady" });
  });
});

test("an angle beside a horizontal axis does not spoil its link", () => {
  const axis = { massKg: 10, strokeMm: 300, maxSpeedMmPerMin: 3000 };
  const params = applicationToParams({ ...axis, orientation: "horizontal", inclineDeg: 15 });
  expect(applicationFromParams(params, "en")).toMatchObject({ application: { ...axis, orientation: "horizontal" } });
});
