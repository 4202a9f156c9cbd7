import { describe, expect, test } from "vitest";
import { exportConfigurations } from "@/server/configurations/personal-data";
import { ownConfiguration } from "@/server/configurations/owned";
import { apiFor } from "../../support/api";
import { testDatabase } from "../../support/database";
import { NUT, signedIn, SIZED, UNSIZED } from "./support";

const db = testDatabase();

describe("saving", () => {
  test("OBR's horizontal example reopens with its figures, under the code as the catalog prints it", async () => {
    const { api } = await signedIn();
    const { id } = await api.configuration.save({ ...SIZED, nutCode: "9rfsw 2510 25p" });
    const saved = await api.configuration.get({ id });
    expect(saved).toMatchObject({ ...SIZED, catalogVersion: 1, changes: null, report: { verdict: "pass" } });
    expect(saved.report.figures.lifeH / 68_470).toBeCloseTo(1, 2);
    expect(saved.report.figures.allowedRpm).toBeCloseTo(2042, 0);
  });

  test("a nut chosen by length and grade has no report", async () => {
    const { api } = await signedIn();
    const saved = await api.configuration.get(await api.configuration.save(UNSIZED));
    expect(saved).toMatchObject({ ...UNSIZED, application: null, report: null });
  });

  test.each([
    ["name", { ...SIZED, name: "  " }],
    ["name", { ...SIZED, name: "x".repeat(201) }],
    ["nutCode", { ...SIZED, nutCode: "SFU1605" }],
    ["catalogVersion", { ...SIZED, catalogVersion: 99 }],
    ["application.massKg", { ...SIZED, application: { ...SIZED.application, massKg: -1 } }],
    ["threadLengthMm", { ...SIZED, threadLengthMm: 500 }],
    ["threadLengthMm", { name: "Nothing", nutCode: NUT }],
    ["threadLengthMm", { ...UNSIZED, nutCode: NUT, threadLengthMm: 60 }],
    ["ownerId", { ...SIZED, ownerId: "someone" }],
  ])("a bad %s is refused at its field and saves nothing (%#)", async (field, input) => {
    const { api } = await signedIn();
    await expect(api.configuration.save(input)).rejects.toMatchObject({ fieldErrors: { [field]: expect.any(String) } });
    expect((await api.configuration.list()).rows).toEqual([]);
  });
});

describe("changing", () => {
  test("an update replaces the whole choice, and a rename only the name", async () => {
    const { api } = await signedIn();
    const { id } = await api.configuration.save(SIZED);
    await api.configuration.update({ id, ...UNSIZED });
    await api.configuration.rename({ id, name: "<b>=1+1</b>" });
    expect(await api.configuration.get({ id })).toMatchObject({ ...UNSIZED, name: "<b>=1+1</b>", application: null });
  });

  test("of two tabs on one configuration, the second to save is refused", async () => {
    const { api } = await signedIn();
    const { id } = await api.configuration.save(SIZED);
    const read = { id, expectedUpdatedAt: (await api.configuration.get({ id })).updatedAt };
    await api.configuration.update({ ...UNSIZED, ...read });
    await expect(api.configuration.update({ ...SIZED, ...read })).rejects.toMatchObject({ code: "CONFLICT" });
    await expect(api.configuration.rename({ ...read, name: "B" })).rejects.toMatchObject({ code: "CONFLICT" });
    expect(await api.configuration.get({ id })).toMatchObject(UNSIZED);
  });

  test("a duplicate outlives its original", async () => {
    const { api } = await signedIn();
    const original = await api.configuration.save(SIZED);
    const copy = await api.configuration.duplicate(original);
    await api.configuration.delete(original);
    await expect(api.configuration.get(original)).rejects.toMatchObject({ code: "NOT_FOUND" });
    expect(await api.configuration.get(copy)).toMatchObject({ ...SIZED, name: "X axis (copy)" });
  });

  test("the copy of the longest name still fits, without half a character", async () => {
    const { api } = await signedIn();
    const copy = await api.configuration.duplicate(await api.configuration.save({ ...SIZED, name: "🔩".repeat(100) }));
    expect((await api.configuration.get(copy)).name).toBe(`${"🔩".repeat(96)} (copy)`);
  });
});

describe("the list", () => {
  test("pages the owner's configurations, the latest changed first", async () => {
    const { user, api } = await signedIn();
    const at = (minute: number) => apiFor(db, user, { now: new Date(Date.UTC(2030, 0, 1, 0, minute)) });
    const first = await at(0).configuration.save(SIZED);
    for (let minute = 1; minute <= 26; minute++) await at(minute).configuration.save({ ...UNSIZED, name: `${minute}` });
    await at(30).configuration.rename({ ...first, name: "Renamed" });

    const [one, two] = [await api.configuration.list(), await api.configuration.list({ page: 2 })];
    expect(one.rows.slice(0, 2)).toMatchObject([
      { name: "Renamed", verdict: "pass", threadLengthMm: 1399 },
      { name: "26", verdict: null, threadLengthMm: 750 },
    ]);
    expect([one.rows.length, one.hasMore, two.hasMore]).toEqual([25, true, false]);
    expect(two.rows.map(({ name }) => name)).toEqual(["2", "1"]);
  });

  test.each([
    ["x AX", ["X axis"]],
    ["bf 2505", ["50% spare"]],
    ["9RFSW2510-25P", ["X axis"]],
    ["%", ["50% spare"]],
    ["_", []],
  ])("a search for %s finds %j", async (search, names) => {
    const { api } = await signedIn();
    await api.configuration.save(SIZED);
    await api.configuration.save({ ...UNSIZED, name: "50% spare" });
    expect((await api.configuration.list({ search })).rows.map(({ name }) => name)).toEqual(names);
  });
});

test.each(["customer", "sales", "admin"] as const)("another's configuration is not found by %s", async (role) => {
  const [owner, { api, user }] = [await signedIn(), await signedIn(role)];
  const { id } = await owner.api.configuration.save(SIZED);
  const before = await owner.api.configuration.get({ id });
  const { get, rename, update, duplicate, moveToCurrent, share, unshare, delete: remove } = api.configuration;
  for (const call of [get, duplicate, moveToCurrent, share, unshare, remove]) {
    await expect(call({ id })).rejects.toMatchObject({ code: "NOT_FOUND" });
    await expect(call({ id: "mangled" })).rejects.toMatchObject({ code: "NOT_FOUND" });
  }
  await expect(rename({ id, name: "Mine" })).rejects.toMatchObject({ code: "NOT_FOUND" });
  await expect(update({ id, ...UNSIZED })).rejects.toMatchObject({ code: "NOT_FOUND" });
  await expect(ownConfiguration(db, { actor: user, locale: "en" }, id)).rejects.toMatchObject({ kind: "notFound" });
  expect((await api.configuration.list()).rows).toEqual([]);
  expect(await owner.api.configuration.get({ id })).toEqual(before);
});

test("a user's export holds their configurations and links, and nobody else's", async () => {
  const [{ api, user }, other] = [await signedIn(), await signedIn()];
  const { url } = await api.configuration.share(await api.configuration.save(UNSIZED));
  await other.api.configuration.share(await other.api.configuration.save(SIZED));
  const { name, ...choice } = UNSIZED;
  expect(await exportConfigurations(db, user)).toMatchObject({ saved: [{ name, choice }], links: [{ url, choice }] });
});
