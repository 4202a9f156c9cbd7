import { beforeEach, expect, test } from "vitest";
import { readDraft } from "@/server/catalog/draft";
import { testDatabase } from "../../support/database";
import { newAdmin } from "../catalog/support";
import { book, sheet } from "./files";

const admin = await newAdmin();
const source = (file, options?) => ({
  table: "prices",
  contentBase64: Buffer.from(file).toString("base64"),
  ...options,
});
const findings = async (file, view = "error") => (await admin.api.table.preview(source(file, { view }))).findings.rows;
const rules = async (file, view?) => (await findings(file, view)).map(({ rule }) => rule);
const estimate = async (nutCode, grade = "C7") =>
  (await admin.api.price.estimate({ nutCode, threadLengthMm: 500, grade }))?.unitPriceCents;

async function imported(file, options?) {
  await admin.api.table.import(source(file, options));
  return (await readDraft(testDatabase(), "prices")).edits.map(({ data }) => data);
}

beforeEach(() => admin.discard("prices"));

// All prices are made up.
const erp = (...lines: string[]) =>
  ["Lista de preços;;;", "Cód. Produto;Descrição;Un;Preço de Venda", ...lines].join("\r\n");
const priced = (price, type?) =>
  book(
    {
      Prices: sheet([
        ["Código", "Preço"],
        ["BK12", price],
      ]),
    },
    type,
  );

test("a merged price counts for both nuts", async () => {
  const rows = [
    ["Código", "Preço", "Fuso C7"],
    ["BF.25.05", 100, 310.5],
    ["BS.25.05", 200],
  ];
  expect(await imported(book({ Prices: sheet(rows, { merges: ["C2:C3"] }) }))).toMatchObject([
    { shaftC7PerMCents: 31_050 },
    { priceCents: 20_000, shaftC7PerMCents: 31_050 },
  ]);
});

test.each([
  ["a format", priced([200, "[$US$-409]\\ #,##0.00"])],
  ["an accounting format", priced([200, '_("$"* #,##0.00_)'])],
  ["a format after the figure", priced([200, "#,##0.00\\ [$€-407]"])],
  ["a format of ODS", priced([200, '"US$" #,##0.00'], "ods")],
  ["a format of XLS", priced([200, '"US$" #,##0.00'], "xls")],
  ["a cell", "code;price\nBK12;US$ 200,00"],
  ["a header", "code;Preço (USD)\nBK12;200"],
  ["a header's sign", "code;Price ($)\nBK12;200"],
  ["a title", "Preços em dólares\ncode;price\nBK12;200"],
  ...[
    "Price list (USD)",
    "Tabela de preços - USD",
    "All prices in US dollars",
    "Prices in USD FOB Taiwan",
    "Valores expressos em US$",
    "Preços em US$ sem impostos",
    "Moeda: Dólar americano",
    "Tabela em dólar",
    "Tabela dólar",
    "Cotação em USD",
    "Price list, US dollars",
    "Price list USD subject to change",
  ].map((title) => [title, `${title}\ncode;price\nBK12;200`]),
  ["a column", "code;price;Moeda\nBK12;200;EUR"],
])("another currency in %s is refused", async (_where, file) => {
  expect(await findings(file)).toMatchObject([
    { rule: "currency", message: expect.stringContaining("another currency") },
  ]);
});

test.each([
  "[$R$-416]\\ #,##0.00",
  '_-"R$"\\ * #,##0.00_-;\\-"R$"\\ * #,##0.00_-',
  "#,##0.00;[Red]-#,##0.00",
  '0.00" /un"',
  '0.00" cada"',
])("%s is reais", async (format) => {
  expect(await imported(priced([1200.5, format]))).toMatchObject([{ priceCents: 120_050 }]);
});

test.each(["Total;300", "TOTAL GERAL:;300", "Subtotal OBR;300", "OBR Total;300", "Total 2 itens;300", "Soma;300"])(
  "%s is left out",
  async (total) => {
    const file = `code;price\nBK12;100\nBF12;200\n${total}`;
    expect(await rules(file, "warning")).toEqual(["totalRow"]);
    expect(await imported(file)).toHaveLength(2);
  },
);

test("an ERP's export prices a shaft by the metre for every nut that runs on it", async () => {
  await imported("code,price,shaft_c7_per_m,shaft_c5_per_m\n9RFSB2005-2.5P,100,999,700");
  const file = erp(
    "9RFSI2005-4.0P;CASTANHA 20X05;PC;R$ 289,90",
    "PS2005A;FUSO LAMINADO 20X05 C7;MT;R$ 310,00",
    "PS2005A-C3;FUSO RETIFICADO 20X05;MM;R$ 1,20",
    "BK15;MANCAL BK15;UN;R$ 1.190,00",
    "GR-1;GRAXA;KG;R$ 80,00",
    ";Total;;R$ 1.871,10",
  );
  expect(await rules(file, "warning")).toEqual(["skippedRow", "totalRow"]);
  expect(await imported(file)).toMatchObject([
    { code: "9RFSB2005-2.5P", shaftC7PerMCents: null, shaftC5PerMCents: 70_000 },
    { code: "9RFSI2005-4.0P", priceCents: 28_990 },
    { code: "PS2005A", priceCents: null, shaftC7PerMCents: 31_000, shaftC3PerMCents: 120_000 },
    { code: "BK15", priceCents: 119_000 },
  ]);
  await admin.publish("prices");
  expect([await estimate("9RFSI2005-4.0P"), await estimate("9RFSB2005-2.5P")]).toEqual([
    28_990 + 15_500,
    10_000 + 15_500,
  ]);
});

test.each([
  ["PS2505A;FUSO 25X05;MT;310,00", "shaftGrade"],
  ["PS2505A;FUSO 25X05 C7;BR;930,00", "salesUnit"],
  ["PS2505A;FUSO 25X05 C7;PC;930,00", "salesUnit"],
  ["BK12;MANCAL;CX;930,00", "salesUnit"],
])("%s is not guessed at", async (line, rule) => {
  expect(await rules(erp(line))).toEqual([rule]);
});

test("the grade may be stated for all rows, and a shaft priced as a part warns", async () => {
  expect(await rules("code;price\nPS2505A;310", "warning")).toEqual(["shaftAsPart"]);
  expect(await imported(erp("PS2505A;FUSO;M;310,00"), { fixed: { grade: "C5" } })).toMatchObject([
    { shaftC5PerMCents: 31_000 },
  ]);
});

test.each([
  ["Produto;Descricao;UM;Preco Venda", "BK12;MANCAL BK12;PC;190,00"],
  ["Item;Referência;Produto;Unid.;Vlr. Unitário", "1;BK12;MANCAL BK12;Pç;190,0000"],
  ["Produto;Código;Preço Unitário de Venda;Preço de custo", "MANCAL-12;BK12;190,00;100,00"],
  ["Euro Rolamentos de Exemplo\nPreços em R$, sujeitos à variação do US$\nCódigo;Preço", "BK12;190,00"],
  ["Código;Descrição;Un;Preço", "BK12;MANCAL;UNI;190,00\nPAR-6;PARAFUSO;PC;0,035"],
  ["Código;Descrição;Preço", 'BK12;"Mancal fixo; aço\nCom porca; sem tampa";190,00'],
  ["<table><tr><td>C&oacute;digo</td><td>Pre&#231;o</td></tr>", "<tr><td>BK12</td><td>190,00</td></tr></table>"],
  ...["Fornecedor: Euro Rolamentos", "Preços em R$ (US$ 1,00 = R$ 5,40)", "Preços em R$:"].map((title) => [
    `${title}\nCódigo;Preço`,
    "BK12;190,00",
  ]),
  ["Código,Descrição,Preço", 'BK12,"Fixed unit\nC 7,600 N; limit 4,000 N",190.00'],
  ["Código;Preço;SKU;Preço de tabela;Un", "BK12;190,00;X-1;250,00;JG"],
  ["Item;Preço", "BK12;190,00"],
  ["| Código | Preço |\n|---|---:|", "| BK12 | 190,00 |"],
  ["Código;Preço", '="BK12";190,00'],
  ["Código;Preço", "BK12\0\0\0;190,00\n1 registros"],
])("an export headed %j is read", async (header, line) => {
  expect(await imported(`${header}\n${line}`)).toMatchObject([{ code: "BK12", priceCents: 19_000 }]);
});

test.each([
  ["Produto;Preço\nMancal fixo;190,00", "missingColumn"],
  ["Produto;Referência;Preço\nBK12;BF12;190,00", "missingColumn"],
  ["Código;Descrição;Tabela 1\nBK12;Mancal;190,00", "missingColumn"],
  ["Valores em R$ mil\nCódigo;Preço\nBK12;1,9", "unknownUnit"],
  ["Código;Preço (R$ mil)\nBK12;1,5", "unknownUnit"],
  ["Código;Preço\n7,89E+12;190,00", "invalidCell"],
  ["Código;Preço\nBK12;190,00\nBF12;10,00\n;150,00", "invalidCell"],
])("%j is refused", async (file, rule) => {
  expect(await rules(file)).toEqual([rule]);
});

test("a sum with no word is left out, and a price on request is none", async () => {
  const file = "Código;Preço\nBK12;1.190,00\nBF12;10,50\nBK15;Sob consulta\n;1.200,50";
  expect(await rules(file, "warning")).toEqual(["totalRow"]);
  expect(await imported(file)).toMatchObject([{ priceCents: 119_000 }, { priceCents: 1050 }, { priceCents: null }]);
});

test("no mapping makes reais of a header in dollars", async () => {
  const mapping = { firstLine: 2, columns: ["code", "price"].map((key) => ({ key, unit: null })), fixed: {} };
  await expect(imported("code;Price FOB (USD)\nBK12;200", { mapping })).rejects.toThrow("another currency");
});

test.each(['BK15;"MANCAL ESPECIAL;190,00\nBK12;MANCAL 1/2";100,00', 'BK15;";190,00\nBK12;";100,00'])(
  "stray quotes give no item the next one's price: %j",
  (rows) => expect(imported(`Código;Descrição;Preço\n${rows}`)).rejects.toThrow("quotes opened on line 2"),
);

test("a shaft's price by the millimetre is rounded only as that of a metre", async () => {
  const head = ["Código", "Descrição", "Un", "Preço"];
  const workbook = book({ Prices: sheet([head, ["4R2020B", "FUSO C7", "MM", 0.1849]]) });
  expect(await imported(workbook)).toMatchObject([{ shaftC7PerMCents: 18_490 }]);
  expect(await imported(erp("4R2020B;FUSO C7;MM;0,315"))).toMatchObject([{ shaftC7PerMCents: 31_500 }]);
});

test("each grade of a shaft keeps its ERP code, by which prices are updated, and two items that share one are told of", async () => {
  const rows = ["PS2010A-C7;000201;MT;200", "PS2010A-C5;000202;MT;900", "BK20;000300;PC;50"];
  await imported(["Código;Código interno;Un;Preço", ...rows].join("\n"));
  const updated = await imported("Cód. Produto;Un;Preço\n000202;MT;950\n000300;PC;55");
  expect(updated.toSorted((a, b) => a.code.localeCompare(b.code))).toMatchObject([
    { code: "BK20", priceCents: 5500 },
    { code: "PS2010A", shaftC7PerMCents: 20_000, shaftC5PerMCents: 95_000, erpCode: "000201", erpCodeC5: "000202" },
  ]);
  expect(await imported("Código interno;Un;Preço\n000300;PC;56")).toContainEqual(
    expect.objectContaining({ code: "BK20", priceCents: 5600 }),
  );
  expect(await rules("Código;Preço\n000202;950")).toEqual(["salesUnit"]);
  expect(await rules(erp("PS2010A-C5;FUSO;MT;95O,00"))).toEqual(["invalidCell"]);
  expect(await rules("code;price;erp_code\nBK25;1;000202", "warning")).toEqual(["repeatedErpCode"]);
});

test("stray quotes are refused too where a space follows each delimiter", async () => {
  const file = 'Código; Descrição; Preço\nBK15; "MANCAL; 190,00\nBK12; MANCAL 1/2"; 100,00';
  await expect(imported(file)).rejects.toThrow("quotes opened on line 2");
});
