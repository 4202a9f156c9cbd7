import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { configurations } from "@/db/schema/configurations";
import { shares } from "@/db/schema/shares";
import { METHOD_VERSION } from "@/lib/sizing/model";
import { apiFor } from "../../support/api";
import { testDatabase } from "../../support/database";
import { pdfText } from "../../support/pdf";
import { signedIn, SIZED } from "./support";

const db = testDatabase();
const visitor = apiFor(db, null);

/** A link whose stored sheet is what `change` makes of it. */
async function sharedAs(change) {
  const { api } = await signedIn("customer");
  const { id } = await api.configuration.save(SIZED);
  const link = await api.configuration.share({ id });
  const { sheet } = await api.configuration.get({ id });
  await db
    .update(shares)
    .set({ sheet: change(sheet) })
    .where(eq(shares.id, link.id));
  return { api, id, link, token: link.url.split("/").at(-1) };
}

test("a link's files print its stored sheet, and close with the link", async () => {
  const { api, link, token } = await sharedAs((sheet) => ({
    ...sheet,
    report: { ...sheet.report, figures: { ...sheet.report.figures, lifeH: 54_321 } },
    assembly: { ...sheet.assembly, threadLengthMm: 777 },
  }));
  const { base64 } = await visitor.file.shared({ token, format: "pdf" });
  expect(await pdfText(Buffer.from(base64, "base64"))).toContain("54,321 h");
  expect((await visitor.file.shared({ token, format: "dxf" })).filename).toMatch(/-777\.dxf$/);

  await api.share.revoke({ id: link.id });
  await expect(visitor.file.shared({ token, format: "dxf" })).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("sharing again gives the same link though its sheet has an older format, but not an older method", async () => {
  const older = await sharedAs(({ screw, warnings, curves, ...sheet }) => ({ ...sheet, format: 1 }));
  expect((await older.api.configuration.share({ id: older.id })).url).toBe(older.link.url);

  const { api, id, link } = await sharedAs((sheet) => ({
    ...sheet,
    report: { ...sheet.report, methodVersion: METHOD_VERSION - 1 },
  }));
  expect((await api.configuration.share({ id })).url).not.toBe(link.url);
});

test("a configuration keeps its method version until its choice is saved again", async () => {
  const { api } = await signedIn("customer");
  const { id } = await api.configuration.save(SIZED);
  const methodOf = async (saved) => (await api.configuration.get(saved)).methodVersion;
  expect(await methodOf({ id })).toBe(METHOD_VERSION);

  const earlier = METHOD_VERSION - 1;
  await db.update(configurations).set({ methodVersion: earlier }).where(eq(configurations.id, id));
  await api.configuration.rename({ id, name: "Y axis" });
  expect(await methodOf(await api.configuration.duplicate({ id }))).toBe(earlier);
  await api.configuration.update({ id, ...SIZED });
  expect(await methodOf({ id })).toBe(METHOD_VERSION);
});
