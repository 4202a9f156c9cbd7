import { describe, expect, test } from "vitest";
import { PRESETS } from "@/lib/link/presets";
import { apiFor } from "../../support/api";
import { db, issued, person } from "../quotes/support";
import { book, sheet } from "../tables/files";

const admin = await person("admin");
const { availability, draft, setup, table } = admin.api;
const visitor = apiFor(db, null);
const application = PRESETS.obrHorizontal;

async function publish(book = "catalog") {
  await draft.publish({ book, revision: (await draft.review({ book })).revision, note: "Sample" });
}
const offered = async (field) => [...new Set((await visitor.catalog.list()).nuts.map((nut) => nut[field]))];
const file = (text: string | Buffer) => ({ contentBase64: Buffer.from(text).toString("base64") });

test("one switch takes a manufacturer off offer, through the draft and its review, and puts it back", async () => {
  const { id, buyer } = await issued(admin);
  await setup.setOffered({ manufacturer: "OBR", offered: false });
  expect(await offered("manufacturer")).toEqual(["OBR", "Bressane"]);
  expect(await admin.api.catalog.impact({})).toMatchObject({ quoteLines: 1 });
  await publish();

  expect(await offered("manufacturer")).toEqual(["Bressane"]);
  const { candidates } = await visitor.sizing.select({ application, limit: 500 });
  expect(candidates.filter(({ code }) => !code.startsWith("B"))).toEqual([]);
  const { warnings } = await visitor.sizing.evaluate({ application, nut: { code: "RFSW2510-2.5P" } });
  expect(warnings).toContainEqual({ code: "retiredNut" });
  await buyer.api.quote.accept({ id, revision: 1 });
  expect((await setup.checklist()).brands).toEqual({ isDone: true, names: ["Bressane"] });

  await setup.setOffered({ manufacturer: "OBR", offered: true });
  await setup.setOffered({ manufacturer: "Bressane", series: "BE", offered: false });
  await publish();
  expect(await offered("series")).toEqual(expect.arrayContaining(["RFSW", "BF"]));
  expect(await offered("series")).not.toContain("BE");
});

test("stock is for staff until it is shown, and then a nut in stock stands beside a recommended one that is not", async () => {
  const { version } = await visitor.catalog.list();
  const browse = (api = visitor) => api.sizing.browse({ application, withAnswer: true });
  const { recommended, candidates } = await visitor.sizing.browse({ application, limit: 500 });
  const failing = candidates.find(({ verdict }) => verdict === "fail").code;
  const other = candidates.find(
    ({ verdict, code, hasDoubt }) => verdict === "pass" && !hasDoubt && code !== recommended,
  ).code;
  const inStock = async (api?) =>
    (await browse(api)).answer.alternatives.filter(({ kinds }) => kinds.includes("inStock"));

  await availability.set({
    items: [
      { code: recommended, daysToDeliver: 20 },
      { code: failing, inStock: true },
    ],
  });
  expect(await inStock(admin.api)).toEqual([]);
  await availability.set({ items: [{ code: other, inStock: true }] });
  expect(await inStock(admin.api)).toMatchObject([{ code: other }]);
  expect(JSON.stringify(await browse())).not.toMatch(/inStock/);
  expect(await visitor.availability.get({ code: other })).toBeNull();

  await availability.show({ showAvailability: true });
  expect((await browse()).answer.nut).toMatchObject({
    code: recommended,
    availability: { inStock: false, daysToDeliver: 20 },
  });
  expect(await inStock()).toMatchObject([{ code: other, verdict: "pass" }]);
  await availability.set({ items: [{ code: recommended, inStock: true }] });
  expect(await inStock()).toEqual([]);
  expect(await visitor.availability.get({ code: recommended })).toEqual({ inStock: true, daysToDeliver: 20 });
  expect((await visitor.catalog.list()).version).toBe(version);
});

describe("an ERP's stock sheet", () => {
  const stock = async () =>
    Object.fromEntries((await availability.list()).rows.map((row) => [row.code, [row.inStock, row.daysToDeliver]]));

  test("is read by the catalog's codes or the seller's own, and its other goods are left out", async () => {
    await table.import({ table: "prices", ...file("code,price,erp_code\nBF.32.05,10,000123\n") });
    await publish("prices");
    const sheet = [
      "Posição de estoque",
      "Código;Descrição;Saldo;Prazo (dias)",
      "bf 25 05;Castanha;1\u00a0500 pç;2",
      "000123;Castanha;0,000;15",
      "BK12;Mancal;-3;",
      "BF12;Mancal;sim;0",
      "6205-2RS;Rolamento;a conferir;logo",
    ];
    expect(await availability.import({ ...file(sheet.join("\r\n")), replace: true })).toEqual({
      updated: 4,
      unknown: 1,
      unknownCodes: ["6205-2RS"],
      warnings: ["Columns not read: Descrição."],
    });
    expect(await stock()).toEqual({
      "BF.25.05": [true, 2],
      "BF.32.05": [false, 15],
      BK12: [false, null],
      BF12: [true, 0],
    });
  });

  test.each([
    ["Código;Saldo físico\nBK12;50", true],
    ["Código;Estoque (un)\nBK12;0", false],
    ["Código;Estoque;Reservado;Disponível\nBK12;5;5;0", false],
    ["Código;Estoque\nBK12;Em estoque", true],
    ["Código;Estoque\nBK12;Sob encomenda", false],
    ["Código;Saldo\nBK12;–3", false],
    [
      book({
        Notes: sheet([["Instruções"]]),
        Stock: sheet([
          ["Código", "Saldo"],
          ["BK12", [-1200, "#,##0;[Red]#,##0"]],
        ]),
      }),
      false,
    ],
  ])("as the whole stock, file %# leaves no earlier days behind", async (content, inStock) => {
    await availability.set({ items: [{ code: "BK12", inStock: !inStock, daysToDeliver: 2 }] });
    await availability.import({ ...file(content), replace: true });
    expect(await stock()).toEqual({ BK12: [inStock, null] });
  });

  test("finds an item by either of its codes", async () => {
    await availability.import({ ...file("Código;Código interno;Saldo\nCAST 32X5;000123;4"), replace: true });
    expect(await stock()).toEqual({ "BF.32.05": [true, null] });
  });

  test.each([
    ["Código;Situação;Prazo\nBK12;Em estoque;2", "If it is “Situação”"],
    ["Código;Saldo CD Sul;Prazo\nBK12;0;30", "If it is “Saldo CD Sul”"],
    ["Código;Saldo;Prazo (semanas)\nBK12;0;4", "“semanas” is not known"],
    ["code,stock\nBF.25.05,0\nBK12,some", "Line 3: “some” is neither"],
    ["code,stock\nBF.25.05,0\nbf2505,4", "BF.25.05 comes more than once"],
    ["code,stock\nBK12,15 days", "“15 days” is neither"],
    ["code,stock\nBK12,2027-01-15", "“2027-01-15” is neither"],
    ["code,days\nBF.25.05,-1", "Line 2"],
    ["code,erp_code\nBF.25.05,A10", "The column of the stock"],
    ["code,stock\n6205,1", "None of the codes"],
  ])("%j changes nothing, and says why", async (text, cause) => {
    const before = await stock();
    await expect(availability.import({ ...file(text), replace: true })).rejects.toThrow(cause);
    expect(await stock()).toEqual(before);
  });
});
