import { inEveryLanguage, label } from "../i18n";
import type { DecimalMark } from "../quantities/decimal-mark";
import { figureIn, unitIn } from "../quantities/read";
import { inNewtons, parseCell } from "../tables/cells";
import { type Cell, type ColumnHeading, numberType, textType } from "../tables/column";
import { isBlocking } from "../tables/finding";
import { headerLine, sourcesOf } from "../tables/import/check-layout";
import { dataRows, misshapenRows } from "../tables/import/data-rows";
import { type FileFinding, fileError } from "../tables/import/fault";
import { type Grid, type RawCell, rawText } from "../tables/import/grid";
import { detectLayout, type Layout, mappedKeys } from "../tables/import/layout";
import { cellReader, type Source } from "../tables/import/read-cells";
import { PRICES } from "../tables/prices";
import { mapInSteps, type Steps } from "../tables/steps";
import { wordKey } from "../tables/words";
import { type Availability, DAYS_TO_DELIVER } from "./model";
import { availabilityTexts } from "./texts";

const STOCK: ColumnHeading = {
  ...textType(60),
  key: "in_stock",
  label: label("Estoque", "Stock"),
  aliases: [
    ...["estoque", "saldo", "quantidade", "qtd", "qtde"].flatMap((word) =>
      ["", "atual", "físico", "em estoque", "un", "pç", "peças"].map((which) => `${word} ${which}`),
    ),
    ...["em estoque", "quantity", "qty", "on hand"],
  ],
  required: false,
};

/** What is not reserved. It goes before the stock where a file has both. */
const AVAILABLE: ColumnHeading = {
  ...STOCK,
  key: "available",
  label: label("Disponível", "Available"),
  aliases: ["saldo disponível", "estoque disponível", "quantidade disponível", "qtd disponível", "qtde disponível"],
};

const priceColumns = (...keys: string[]): ColumnHeading[] => PRICES.columns.filter(({ key }) => keys.includes(key));

export const AVAILABILITY_COLUMNS: readonly ColumnHeading[] = [
  ...priceColumns("code", "erp_code").map((column) => ({ ...column, required: false })),
  STOCK,
  AVAILABLE,
  {
    ...numberType(DAYS_TO_DELIVER),
    key: "days_to_deliver",
    label: label("Dias para entrega", "Days to deliver"),
    aliases: [
      "dias",
      "days",
      "lead time days",
      ...priceColumns("lead_time_days").flatMap(({ label: name, aliases = [] }) => [
        ...Object.values(name),
        ...aliases,
      ]),
    ],
    required: false,
  },
];

/** What is undefined has no column in the file. */
export interface StockRow extends Partial<Availability> {
  code: string;
  erpCode: string;
  line: number;
  /** It counts only if the code is one of ours: an ERP's sheet holds other goods too. */
  fault?: FileFinding;
}

const COUNTED_IN = /^(?:un|und|unid|unidades?|units?|p[cç]s?|peças?|ea|cj|mm?|mt|ml|metros?|)\.?$/i;

const STOCK_WORDS = new Map([
  ...["em estoque", "in stock", "disponível", "available", "pronta entrega"].map(
    (word) => [wordKey(word), true] as const,
  ),
  ...["sob encomenda", "to order", "sem estoque", "out of stock", "indisponível", "esgotado"].map(
    (word) => [wordKey(word), false] as const,
  ),
]);

/** Only whether there is any counts, so `1.500` needs no decimal mark. Undefined for what is no answer. */
function isInStock(raw: RawCell): boolean | undefined {
  if (typeof raw === "object" && "value" in raw && COUNTED_IN.test(raw.unit)) return raw.value > 0;
  const text = rawText(raw);
  const said = STOCK_WORDS.get(wordKey(text));
  if (said !== undefined) return said;
  // Ledgers write a debt as (3) or 3-.
  const unsigned = text.replace(/^[\p{Pd}−(]|[-)]$/gu, "");
  const figure = figureIn(unsigned);
  if (figure && COUNTED_IN.test(unitIn(unsigned) ?? "") && !/[/:]/.test(text))
    return unsigned === text && /[1-9]/.test(figure);
  const word = parseCell({ ...STOCK, kind: "boolean" }, text, inNewtons("en"));
  return "cell" in word ? word.cell === true : undefined;
}

/** There is no preview, so a column that may hold the stock or the days is never passed over. */
function doubtfulColumn(layout: Layout, data: Grid, hasStock: boolean): FileFinding | undefined {
  const place = { line: headerLine(layout) };
  const [misread] = layout.misread;
  if (misread) return fileError(misread.misreading.cause, place, misread.misreading.fault);
  const mayBeStock = (text: string): boolean => figureIn(text) !== undefined || STOCK_WORDS.has(wordKey(text));
  const holdsStock = (position: number): boolean => data.some(({ cells }) => mayBeStock(rawText(cells[position])));
  const header =
    !hasStock && layout.headers.find((_, position) => layout.columns[position]?.key === null && holdsStock(position));
  return header
    ? fileError(
        "missingColumn",
        place,
        inEveryLanguage((locale) => availabilityTexts[locale].isItStock(header)),
      )
    : undefined;
}

/** An ERP's stock sheet, with the headers that were not read. `fault` is one of the whole file. */
export function* readStockTable(
  grid: Grid,
  decimalMark?: DecimalMark,
): Steps<{ rows: StockRow[]; unreadColumns: string[] } | { fault: FileFinding }> {
  const layout = detectLayout(grid, AVAILABILITY_COLUMNS);
  const [keys, place] = [mappedKeys(layout), { line: headerLine(layout) }];
  if (!keys.has("code") && !keys.has("erp_code")) {
    return { fault: fileError("noHeader", place, (t) => t.noHeader("code, in_stock, days_to_deliver")) };
  }
  const { rows: data } = yield* dataRows(grid, layout);
  if (data.length === 0) return { fault: fileError("noRows", place, (t) => t.noRows) };
  const { sources, findings } = sourcesOf(layout, AVAILABILITY_COLUMNS, data);
  const sourceOf = (key: string): Source | undefined => sources.find(({ column }) => column.key === key);
  const [stock, days] = [sourceOf(AVAILABLE.key) ?? sourceOf(STOCK.key), sourceOf("days_to_deliver")];
  const fault =
    [...findings, ...misshapenRows(data, layout, false)].find(isBlocking) ??
    doubtfulColumn(layout, data, stock !== undefined);
  if (fault) return { fault };
  if (!stock && !days) {
    return {
      fault: fileError(
        "missingColumn",
        place,
        inEveryLanguage((locale) => availabilityTexts[locale].noColumns),
      ),
    };
  }

  const read = yield* cellReader(
    sources,
    data.map(({ cells }) => cells),
    decimalMark,
  );
  const rows = yield* mapInSteps("reading", data, ({ line, cells }): StockRow => {
    let fault: FileFinding | undefined;
    const cellOf = (source: Source | undefined): Cell | undefined => {
      const parsed = source && read(source, source.rawIn(cells));
      if (!parsed || "cell" in parsed) return parsed?.cell;
      fault = fileError("invalidCell", { line }, parsed.fault);
      return undefined;
    };
    const [code = "", erpCode = ""] = ["code", "erp_code"].map((key) => String(cellOf(sourceOf(key)) ?? ""));
    const daysToDeliver = cellOf(days) as number | null | undefined;
    const inStock = stock && isInStock(stock.rawIn(cells));
    if (stock && inStock === undefined) {
      const text = rawText(stock.rawIn(cells)).slice(0, 40);
      fault = fileError(
        "invalidCell",
        { line },
        inEveryLanguage((locale) => availabilityTexts[locale].notStock(text)),
      );
    }
    return { line, code, erpCode, inStock, daysToDeliver, fault };
  });
  const unreadColumns = findings.flatMap(({ position }) => layout.headers[position ?? -1] || []);
  return { rows, unreadColumns };
}
