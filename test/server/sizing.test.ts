import { describe, expect, test } from "vitest";
import { HORIZONTAL, NUT_ALONE, ROUND_AXIS, ROUND_NUT, VERTICAL } from "../lib/sizing/support";
import { apiFor } from "../support/api";
import { testDatabase } from "../support/database";

const api = () => apiFor(testDatabase(), null).sizing;
const codesOf = ({ candidates }) => candidates.map(({ code }) => code);

describe("select", () => {
  test("ranks the whole catalog by verdict, diameter, lead, rating and code", async () => {
    const input = { application: { ...VERTICAL, massKg: 100, maxBacklashMm: 0.2 }, limit: 500 };
    const [selection, { candidates }] = [await api().select(input), await api().browse(input)];
    const rank = ({ verdict }) => ["pass", "unverified", "fail"].indexOf(verdict);
    const sorted = candidates.toSorted(
      (a, b) =>
        rank(a) - rank(b) ||
        a.nominalDiameterMm - b.nominalDiameterMm ||
        a.leadMm - b.leadMm ||
        a.dynamicRatingN - b.dynamicRatingN ||
        (a.code < b.code ? -1 : 1),
    );
    expect(new Set(candidates.map(rank)).size).toBe(3);
    expect(codesOf(selection)).toEqual(codesOf({ candidates: sorted }));
    expect(selection).toMatchObject({
      catalogVersion: 1,
      total: 105,
      passing: candidates.filter((nut) => rank(nut) === 0).length,
    });
  });

  test("agrees with evaluate on every nut", async () => {
    for (const { code, verdict, failed } of (await api().select({ application: HORIZONTAL, limit: 500 })).candidates) {
      const report = await api().evaluate({ application: HORIZONTAL, nut: { code } });
      expect([report.verdict, report.checks.filter(({ status }) => status === "fail").map(({ id }) => id)]).toEqual([
        verdict,
        failed,
      ]);
    }
  });

  test("gives 20 nuts by default, and pages through the rest", async () => {
    const page = async (paging) => codesOf(await api().select({ application: HORIZONTAL, ...paging }));
    const all = await page({ limit: 500 });
    expect(await page({})).toEqual(all.slice(0, 20));
    expect(await page({ offset: 100 })).toEqual(all.slice(100));
    await expect(page({ limit: 501 })).rejects.toMatchObject({
      fieldErrors: { limit: expect.stringContaining("1 to 500") },
    });
  });

  test.each([
    [{ manufacturer: "OBR" }, 35],
    [{ series: "BE" }, 8],
    [{ zeroBacklash: true }, 29],
    [{ search: "rfsw 2510" }, 2],
    [{ series: "RFSW", nominalDiameterMm: 25, leadMm: 10, maxBodyDiameterMm: 60, maxLengthMm: 69 }, 1],
    [{ series: "RFSW", nominalDiameterMm: 25, leadMm: 10, maxBodyDiameterMm: 59 }, 0],
  ])("%j leaves %i nuts", async (filters, total) => {
    expect((await api().select({ application: HORIZONTAL, filters })).total).toBe(total);
  });

  test("holds a keyed pair's whole length against the space", async () => {
    const within = async (maxLengthMm) =>
      api().browse({ application: HORIZONTAL, filters: { search: "BD.25.05", maxLengthMm } });
    const [pair] = (await within(1000)).candidates;
    expect((await within(2 * pair.dimensions.L - 1)).total).toBe(0);
  });
});

describe("browse", () => {
  test("tells by how much a nut fails", async () => {
    const { candidates, minLeadMm, warnings } = await api().browse({
      application: VERTICAL,
      filters: { search: "RFSW4010-5.0P" },
    });
    expect(candidates[0].failed).toEqual([
      { id: "life", status: "fail", demand: 20_000, capacity: expect.closeTo(17_366, 0) },
    ]);
    expect(candidates[0].tightest).toMatchObject({ id: "life", margin: expect.closeTo(-0.132, 3) });
    expect(minLeadMm).toBe(8);
    expect(warnings.map(({ code }) => code)).toEqual(["accelerationIgnored", "brakeNeeded"]);
  });

  test("names the closest nuts only when none passes", async () => {
    const rfsw = await api().browse({
      application: { ...VERTICAL, requiredLifeH: 30_000 },
      filters: { series: "RFSW", nominalDiameterMm: 40 },
    });
    expect([rfsw.passing, rfsw.closest[0].code]).toEqual([0, "RFSW4010-5.0P"]);
    expect((await api().browse({ application: VERTICAL })).closest).toEqual([]);
  });
});

describe("evaluate", () => {
  test("takes a nut of the user's own, and reports its faults at their fields", async () => {
    expect((await api().evaluate({ application: ROUND_AXIS, nut: ROUND_NUT })).verdict).toBe("pass");
    const faults = (nut) =>
      api()
        .evaluate({ application: ROUND_AXIS, nut })
        .catch(({ fieldErrors }) => Object.keys(fieldErrors));
    expect(await faults({ ...ROUND_NUT, leadMm: 0, colour: 1 })).toEqual(["nut.leadMm", "nut.colour"]);
    expect(await faults({ code: "NO-SUCH-NUT" })).toEqual(["nut.code"]);
    expect(await faults(null)).toEqual(["nut"]);
    expect(await faults(undefined)).toEqual(["nut"]);
  });

  test("refuses a catalog version that does not exist", async () => {
    await expect(api().evaluate({ application: ROUND_AXIS, nut: ROUND_NUT, catalogVersion: 99 })).rejects.toMatchObject(
      { code: "NOT_FOUND" },
    );
  });
});

test("remedies and alternatives for OBR's vertical example all pass", async () => {
  const input = { application: NUT_ALONE, nut: { code: "RFSW4010-5.0P" } };
  const [remedies, alternatives] = [await api().remedies(input), await api().alternatives(input)];
  const inputs = [
    ...remedies.map(({ change }) => ({ ...input, application: { ...NUT_ALONE, ...change } })),
    ...alternatives.map(({ code }) => ({ ...input, nut: { code } })),
  ];
  expect(inputs).toHaveLength(7);
  for (const changed of inputs) expect((await api().evaluate(changed)).verdict).toBe("pass");
  expect(alternatives[0]).toMatchObject({ nominalDiameterMm: 40, leadMm: 10 });
});

test("a sheet is plain JSON, and a chosen thread must hold the nut", async () => {
  const sheet = await api().sheet({ nutCode: "RFSW2510-2.5P", application: HORIZONTAL });
  expect(JSON.parse(JSON.stringify(sheet))).toEqual(sheet);
  await expect(api().sheet({ nutCode: "RFSW2510-2.5P", threadLengthMm: 69, grade: "C7" })).rejects.toMatchObject({
    fieldErrors: { threadLengthMm: expect.stringContaining("from 70") },
  });
});
