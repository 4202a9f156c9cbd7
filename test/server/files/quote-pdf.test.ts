import { expect, test } from "vitest";
import { pdfText } from "../../support/pdf";
import { sheetFor } from "../../support/sheets";
import { documentOf, HORIZONTAL, lineOf, misplacedTexts, pageTexts, renderQuotePdf } from "./documents";

const PIXEL =
  "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

const PRICED = {
  revision: 2,
  lines: [lineOf({ unitPriceCents: 150_000, totalCents: 300_000, leadTimeDays: 20 })],
  freeLines: [{ description: "Frete", quantity: 1, unitPriceCents: 20_000, totalCents: 20_000 }],
  totals: {
    subtotalCents: 320_000,
    discountPercent: 10,
    discountCents: 32_000,
    taxes: [
      { label: "IPI", ratePercent: 5, included: false, amountCents: 14_400 },
      { label: "ICMS", ratePercent: 18, included: true, amountCents: 51_840 },
    ],
    totalCents: 302_400,
  },
  terms: {
    validUntil: "2026-03-17",
    paymentTerms: "28 dias",
    freight: "CIF",
    ncm: "8483.40.90",
    remarks: "Com embalagem.",
  },
} as const;

const textOf = async (changes) => pdfText(await renderQuotePdf(documentOf(changes)));
const unsized = (code: string) => sheetFor(code, { threadLengthMm: 500, grade: "C7" });

test("the request for OBR's horizontal example has its dimensions, checks and warnings, and no price", async () => {
  const pdf = await renderQuotePdf(documentOf());
  const text = await pdfText(pdf);
  for (const part of [
    ...["Pedido de orçamento", "2026-00012", "02/03/2026", "CNPJ 00.000.000/0001-91", "CPF 529.982.247-25"],
    ...["D 60 mm", "L 69 mm", "A 96 mm", "W 78 mm", "Q M6x1", "Catálogo versão 1", "sob consulta"],
    ...[
      "800 kg",
      "1.229 kgf",
      "2.042 rpm",
      "(μ)",
      "pedido com 1.419 mm entre mancais",
      "Lista de peças",
      "Página 3 de 3",
    ],
  ]) {
    expect(text.replace("µ", "μ")).toContain(part);
  }
  expect(text).not.toMatch(/R\$|EXEMPLO|PRÉVIA/);
  expect(pdf.toString("latin1")).toContain("/MediaBox [0 0 595.28");
  expect(pdf.toString("latin1")).not.toMatch(/\/Subtype \/Image|Helvetica/);
});

test("an issued revision has its prices, taxes, terms and the seller's logo", async () => {
  const pdf = await renderQuotePdf(
    documentOf({ ...PRICED, kind: "issued", seller: { ...documentOf().seller, logo: PIXEL } }),
  );
  const text = await pdfText(pdf);
  for (const part of [
    ...["Revisão 2", "20 dias R$ 1.500,00 R$ 3.000,00", "Desconto 10 % -R$ 320,00", "IPI 5 % R$ 144,00"],
    ...["Total R$ 3.024,00", "(incluso nos preços) R$ 518,40", "17/03/2026", "28 dias", "CIF", "8483.40.90"],
  ]) {
    expect(text).toContain(part);
  }
  expect(text).not.toContain("sob consulta");
  expect(pdf.toString("latin1")).toContain("/Subtype /Image");
});

test.each([
  ["PREVIEW", "non-binding", { ...PRICED, kind: "preview" }],
  ["SAMPLE", "fictitious", { seller: { ...documentOf().seller, isSample: true } }],
])("%s is on every page", async (mark, notice, changes) => {
  const pages = await pageTexts(await renderQuotePdf(documentOf({ ...changes, locale: "en" })));
  expect(pages.map((page) => page.includes(mark))).toEqual([true, true, true]);
  expect(pages[0]).toContain(notice);
});

test("the first page says which lines fail, lack data or were never checked", async () => {
  const lines = [
    lineOf({ sheet: sheetFor("RFSW2510-2.5P", { application: { ...HORIZONTAL, requiredLifeH: 70_000 } }) }),
    lineOf({ sheet: sheetFor("BF.40.10", { application: { ...HORIZONTAL, maxBacklashMm: 0.1 } }) }),
    lineOf({ sheet: unsized("BS.16.05"), replacesNutCode: "BS.25.05" }),
  ];
  const [cover] = await pageTexts(await renderQuotePdf(documentOf({ lines, locale: "en" })));
  expect(cover.replace(/\s+/g, " ")).toMatch(
    /Fails: Life.*lacking to check: Backlash.*BS\.25\.05.*Not checked against/,
  );
});

test("no letter goes missing from accented documents printed in a row", async () => {
  // The accented letters come first: their glyphs are made of the plain ones that follow.
  for (const name of [
    "Ÿ Ž Ķ Ĵ Ŵ ÿ ž ķ ĵ ŵ",
    "Y Z K J W y z k j w",
    "Ação, pré-carga, Ünïcode",
    "μ η λ ≤ ≥ fixo flange",
  ]) {
    const text = await textOf({ message: name, lines: [lineOf({ name, sheet: unsized("BS.16.05") })] });
    expect(text).toContain(`Item 1 · ${name}`);
    expect(text).toContain(`Mensagem do cliente ${name}`);
  }
});

test("hostile names stay text, and a letter that the font lacks is marked and not mistaken for another", async () => {
  const text = await textOf({ lines: [lineOf({ name: "=1+1 <b>x</b>\n(a\\) Tj\u202e 한" })] });
  expect(text).toContain("=1+1 <b>x</b> (a\\) Tj �");
});

test("Chinese and Japanese names print as themselves", async () => {
  const customer = { ...documentOf().customer, company: "上海精密丝杠有限公司", name: "山田たろう・カタカナ" };
  const text = await textOf({ customer, lines: [lineOf({ name: "送り軸", sheet: unsized("BS.16.05") })] });
  for (const name of [customer.company, customer.name, "送り軸"]) expect(text.replace(/\s/g, "")).toContain(name);
});

test.each([
  ["RFSW2510-2.5P", {}, "RFSW2510-2.5P-C7-1399-1528-FF-BK17"],
  ["RFSIN2505-4.0P", { driveSeat: "keyway", mounting: "fixed-fixed", supportUnit: "WBK20DF" }, "-FFK-WBK20DF"],
  ["BFD.75.10", { driveSeat: "flats", requiredLifeH: 1e6 }, "BFD.75.10-C7-"],
])("price, drawing and dimensions of %s are on the first two pages, then the annex", async (code, axis, orderCode) => {
  const sheet = sheetFor(code, { application: { ...HORIZONTAL, ...axis } });
  const lines = [{ ...PRICED.lines[0], sheet }];
  const pages = await pageTexts(await renderQuotePdf(documentOf({ ...PRICED, kind: "issued", locale: "en", lines })));
  const [cover, drawing, annex] = pages.map((page) => page.replace(/\s+/g, " "));
  expect(cover).toContain("3,024.00");
  expect(drawing).toMatch(/Overall length.* D \d.* L \d.* A \d.* W \d.* Q [M–\d].*Drive end/);
  for (const page of [cover, drawing]) expect(page.replaceAll(" ", "")).toContain(orderCode);
  expect(annex).toMatch(/^Calculation annex/);
});

test("twenty lines with the longest names and prices stay within their margins and apart", async () => {
  const names = ["W".repeat(200), "Eixo de avanço da mesa ".repeat(9).slice(0, 200), "a\n".repeat(100)];
  const codes =
    "FSKW4040-7.2P RFSIN1605-3.0P RFSI2505-4.0P RFSB1405-2.5P RFSW2510-2.5P BE.40.10 BR.16.05 BS.80.10 BF.63.05 BD.16.04 BFD.75.10".split(
      " ",
    );
  const price = { quantity: 10_000, unitPriceCents: 999_999_999, totalCents: 9_999_999_990_000, leadTimeDays: 365 };
  const lines = Array.from({ length: 20 }, (_, index) =>
    lineOf({
      ...price,
      name: names[index % 3],
      sheet: index < codes.length ? sheetFor(codes[index], { application: HORIZONTAL }) : unsized(codes[index - 11]),
    }),
  );
  const party = { name: names[0], address: names[2], email: `${"m".repeat(200)}@example.com` };
  const { seller, customer } = documentOf();
  const pdf = await renderQuotePdf(
    documentOf({
      ...PRICED,
      kind: "issued",
      lines,
      seller: { ...seller, ...party, logo: PIXEL },
      customer: { ...customer, ...party, company: names[1] },
      salesperson: party,
      terms: { ...PRICED.terms, paymentTerms: "W".repeat(500), remarks: `${"x".repeat(1000)}${"\ny".repeat(100)}` },
    }),
  );
  expect(await misplacedTexts(pdf)).toEqual([]);
  expect(await pdfText(pdf)).toContain("Item 20 · Eixo de avanço");
}, 300_000);
