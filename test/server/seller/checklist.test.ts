import { expect, test } from "vitest";
import { readBackup } from "@/db/backup/read";
import { streamBackup } from "@/server/setup/backup";
import { apiFor } from "../../support/api";
import { db, person } from "../quotes/support";

const admin = await person("admin");
const { backup, setup } = admin.api;
const inDays = (days: number) => apiFor(db, admin, { now: new Date(Date.now() + days * 86_400_000) });

test("each step of the checklist follows the real state, both ways", async () => {
  const done = async (api = admin.api) =>
    Object.entries(await api.setup.checklist()).flatMap(([step, { isDone }]) => (isDone ? step : []));
  await setup.sendTestMail();
  expect(await done(), "a mail that only reaches a folder is no test").toEqual([]);

  const colleague = await person("sales");
  await setup.confirmBrands();
  await admin.api.security.update({});
  await admin.api.table.import({ table: "prices", contentBase64: btoa("code,price\nBF.25.05,10") });
  expect(await done(), "a draft prices nothing").toEqual(["brands", "team", "security"]);
  await admin.api.draft.publish({
    book: "prices",
    revision: (await admin.api.draft.review({ book: "prices" })).revision,
    note: "Sample",
  });
  expect((await setup.checklist()).prices).toEqual({ isDone: true, pricedNuts: 1, nuts: 105 });

  expect((await readBackup(streamBackup())).header.tables.map(({ name }) => name)).toContain("quotes");
  await expect.poll(done).toContain("backup");
  await admin.api.people.setDisabled({ id: colleague.id, disabled: true });
  expect(await done(inDays(8))).toEqual(["brands", "prices", "security"]);
});

test("a backup is unlocked by the password, for that session and a few minutes", async () => {
  const forbidden = { code: "FORBIDDEN" };
  await expect(backup.allow({ currentPassword: "not it" })).rejects.toMatchObject({ code: "BAD_REQUEST" });
  await expect(backup.begin()).rejects.toMatchObject(forbidden);
  await backup.allow({ currentPassword: admin.password });
  await backup.begin();
  await expect((await person("admin")).api.backup.begin()).rejects.toMatchObject(forbidden);
  await expect(inDays(0.01).backup.begin()).rejects.toMatchObject(forbidden);
});
