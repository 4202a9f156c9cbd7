import { inEveryLanguage, label } from "../i18n";
import type { DecimalMark } from "../quantities/decimal-mark";
import { figureIn, unitIn } from "../quantities/read";
import { inNewtons, parseCell } from "../tables/cells";
import { type Cell, type ColumnHeading, numberType, textType } from "../tables/column";
import { headerLine, sourcesOf } from "../tables/import/check-layout";
import { dataRows, misshapenRows } from "../tables/import/data-rows";
import { type FileFinding, fileError } from "../tables/import/fault";
import { type Grid, rawText } from "../tables/import/grid";
import { detectLayout, mappedKeys } from "../tables/import/layout";
import { cellReader } from "../tables/import/read-cells";
import { PRICES } from "../tables/prices";
import { mapInSteps, type Steps } from "../tables/steps";
import { type Availability, DAYS_TO_DELIVER } from "./model";
import { availabilityTexts } from "./texts";

const STOCK: ColumnHeading = {
  ...textType(60),
  key: "in_stock",
  label: label("Estoque", "Stock"),
  aliases: [
    ...["em estoque", "saldo", "saldo atual", "saldo em estoque", "saldo disponível", "estoque atual", "disponível"],
    ...["estoque disponível", "quantidade", "qtd", "qtde", "quantity", "qty", "on hand", "available"],
  ],
  required: false,
};

const priceColumns = (...keys: string[]): ColumnHeading[] => PRICES.columns.filter(({ key }) => keys.includes(key));

export const AVAILABILITY_COLUMNS: readonly ColumnHeading[] = [
  ...priceColumns("code", "erp_code").map((column) => ({ ...column, required: false })),
  STOCK,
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
  line: number;
  /** It counts only if the code is one of ours: an ERP's sheet holds other goods too. */
  fault?: FileFinding;
}

const COUNTED_IN = /^(?:un|und|unid|unidades?|units?|p[cç]s?|peças?|ea|cj|mm?|mt|ml|metros?|)\.?$/i;

/** Only whether there is any counts, so `1.500` needs no decimal mark. Undefined for what is no answer. */
function isInStock(text: string): boolean | undefined {
  // Ledgers write a debt as (3) or 3-.
  const unsigned = text.replace(/^[-−(]|[-)]$/g, "");
  const figure = figureIn(unsigned);
  if (figure && COUNTED_IN.test(unitIn(unsigned) ?? "") && !/[/:]/.test(text))
    return unsigned === text && /[1-9]/.test(figure);
  const word = parseCell({ ...STOCK, kind: "boolean" }, text, inNewtons("en"));
  return "cell" in word ? word.cell === true : undefined;
}

/** An ERP's stock sheet. `fault` is one of the whole file. */
export function* readStockTable(
  grid: Grid,
  decimalMark?: DecimalMark,
): Steps<{ rows: StockRow[] } | { fault: FileFinding }> {
  const layout = detectLayout(grid, AVAILABILITY_COLUMNS);
  const [keys, place] = [mappedKeys(layout), { line: headerLine(layout) }];
  if (!keys.has("code") && !keys.has("erp_code")) {
    return { fault: fileError("noHeader", place, (t) => t.noHeader("code, in_stock, days_to_deliver")) };
  }
  if (!keys.has("in_stock") && !keys.has("days_to_deliver")) {
    return {
      fault: fileError(
        "missingColumn",
        place,
        inEveryLanguage((locale) => availabilityTexts[locale].noColumns),
      ),
    };
  }
  const { rows: data } = yield* dataRows(grid, layout);
  if (data.length === 0) return { fault: fileError("noRows", place, (t) => t.noRows) };
  const { sources, findings } = sourcesOf(layout, AVAILABILITY_COLUMNS, data);
  const fault = [...findings, ...misshapenRows(data, layout, false)].find(({ severity }) => severity === "error");
  if (fault) return { fault };

  const read = yield* cellReader(
    sources,
    data.map(({ cells }) => cells),
    decimalMark,
  );
  const rows = yield* mapInSteps("reading", data, ({ line, cells }): StockRow => {
    const row: StockRow = { code: "", line };
    const values: Partial<Record<string, Cell>> = {};
    for (const source of sources) {
      const raw = source.rawIn(cells);
      if (source.column.key === STOCK.key) {
        const text = rawText(raw);
        row.inStock = isInStock(text);
        if (row.inStock === undefined) {
          row.fault = fileError(
            "invalidCell",
            { line },
            inEveryLanguage((locale) => availabilityTexts[locale].notStock(text.slice(0, 40))),
          );
        }
        continue;
      }
      const parsed = read(source, raw);
      if ("cell" in parsed) values[source.column.key] = parsed.cell;
      else row.fault = fileError("invalidCell", { line }, parsed.fault);
    }
    const daysToDeliver = values.days_to_deliver as number | null | undefined;
    return { ...row, code: String(values.code ?? values.erp_code ?? ""), daysToDeliver };
  });
  return { rows };
}
