import { expect, test } from "vitest";
import { NUT, nutIn, publish, signedIn, SIZED } from "./support";

async function savedOnFirstVersion() {
  const { api } = await signedIn();
  const { id } = await api.configuration.save({ ...SIZED, catalogVersion: 1 });
  return { api, id, saved: await api.configuration.get({ id }) };
}

test("after a lowered rating it opens as saved, says what changed, and moves on request", async () => {
  const { api, id, saved } = await savedOnFirstVersion();
  const ratingN = saved.sheet.nut.dynamicRatingN;
  const catalogVersion = await publish((catalog) => (nutIn(catalog).dynamicRatingN = ratingN / 2));

  const { sheet, changes } = await api.configuration.get({ id });
  expect(sheet).toEqual(saved.sheet);
  expect(changes).toMatchObject({ catalogVersion, nut: "offered", stopsPassing: true, report: { verdict: "fail" } });
  expect(changes.cells).toEqual([{ table: "nuts", column: "dynamic_rating_n", before: ratingN, after: ratingN / 2 }]);
  // Life goes with the cube of the rating.
  expect(changes.report.figures.lifeH).toBeCloseTo(saved.report.figures.lifeH / 8, 6);
  expect((await api.configuration.list()).rows).toMatchObject([
    { verdict: "pass", onCurrentVersion: false, setback: "stopsPassing" },
  ]);
  expect(await api.configuration.get(await api.configuration.duplicate({ id }))).toMatchObject({ catalogVersion: 1 });

  await api.configuration.moveToCurrent({ id, catalogVersion });
  expect(await api.configuration.get({ id })).toMatchObject({ catalogVersion, changes: null, report: changes.report });
});

test("a change to another nut is no change for it", async () => {
  const { api, id, saved } = await savedOnFirstVersion();
  await publish((catalog) => (nutIn(catalog, "BF.25.05").dynamicRatingN = 1000));
  expect((await api.configuration.get({ id })).changes).toMatchObject({ cells: [], report: saved.report });
});

test("changes to its series, manufacturer and support unit are listed too", async () => {
  const { api, id, saved } = await savedOnFirstVersion();
  await publish(({ series, manufacturers, supportUnits }) => {
    series.find(({ code }) => code === "RFSW").preloadPercent = 2;
    manufacturers.find(({ name }) => name === "OBR").dnLimitRolled = 20_000;
    supportUnits.find(({ fixedUnit }) => fixedUnit === saved.sheet.assembly.supportUnit.fixedUnit).loadLimitN = 5000;
  });
  expect((await api.configuration.get({ id })).changes.cells).toMatchObject([
    { table: "series", before: 0, after: 2 },
    { table: "manufacturers", before: 50_000, after: 20_000 },
    { table: "supportUnits", after: 5000 },
  ]);
});

test("a retired nut is named as such, and a removed one keeps the configuration where it is", async () => {
  const { api, id } = await savedOnFirstVersion();
  await publish((catalog) => (nutIn(catalog).retired = true));
  expect((await api.configuration.get({ id })).changes.nut).toBe("retired");

  await publish((catalog) => (catalog.nuts = catalog.nuts.filter(({ code }) => code !== NUT)));
  await expect(api.configuration.moveToCurrent({ id })).rejects.toMatchObject({ code: "NOT_FOUND" });
  expect(await api.configuration.get({ id })).toMatchObject({ catalogVersion: 1, changes: { nut: "removed" } });
});

test("it does not move to a version whose changes its owner has not seen", async () => {
  const { api, id } = await savedOnFirstVersion();
  const seen = await publish(() => undefined);
  await publish((catalog) => (nutIn(catalog).dynamicRatingN = 1000));
  await expect(api.configuration.moveToCurrent({ id, catalogVersion: seen })).rejects.toMatchObject({
    code: "CONFLICT",
  });
  expect((await api.configuration.get({ id })).catalogVersion).toBe(1);
});
