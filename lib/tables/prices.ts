import { label, type Localized } from "../i18n";
import { SHAFT_GRADES, type ShaftGrade } from "../prices/lookup";
import type { Price } from "../prices/model";
import { type Column, type ColumnHeading, fieldColumn, numberType, type Table, textType } from "./column";
import { CODE, NAME } from "./shared-columns";

function money(
  field: Exclude<keyof Price, "formerCodes">,
  key: string,
  name: Localized,
  aliases?: string[],
): Column<Price> {
  return fieldColumn(field, { kind: "money", range: { min: 0, max: 1e9, integer: true }, key, label: name, aliases });
}

function shaft(grade: ShaftGrade): Column<Price> {
  const name = label(`Fuso ${grade} por metro`, `${grade} shaft per metre`);
  return money(`shaft${grade}PerMCents`, `shaft_${grade.toLowerCase()}_per_m`, name, [
    `fuso ${grade}`,
    `shaft ${grade}`,
  ]);
}

function said(key: string, name: Localized, aliases: string[]): ColumnHeading {
  return { ...textType(2000), key, label: name, aliases, required: false };
}

export function erpColumnOf(grade: string): string {
  return grade === "C7" ? "erp_code" : `erp_code_${grade.toLowerCase()}`;
}

const ERP_CODES = [
  ...["cód produto", "cód do produto", "código produto", "código do produto", "cód prod", "cód item", "código do item"],
  ...["product code", "item code", "SKU"],
];

/** From `Preço` to `Vlr. Unit. de Venda`, but never a cost or a total. */
const ERP_PRICES = [
  ...["preço", "prç", "valor", "vlr", "vl"].flatMap((price) =>
    ["", "unitário", "unit", "un"].flatMap((each) =>
      ["", "de venda", "venda", "de tabela", "tabela", "de lista"].map((kind) => `${price} ${each} ${kind}`),
    ),
  ),
  ...["unit price", "sale price", "sales price", "selling price", "list price"],
];

/** What a shaft's row states for all its nuts, and a nut's row for itself alone. */
export const SHAFT_COLUMNS = [
  ...SHAFT_GRADES.map(shaft),
  money("fixedEndCents", "fixed_end", label("Usinagem da ponta fixa", "Machining a fixed end"), ["ponta fixa"]),
  money("supportedEndCents", "supported_end", label("Usinagem da ponta apoiada", "Machining a supported end"), [
    "ponta apoiada",
  ]),
];

export const PRICES: Table<Price> = {
  label: label("Preços", "Prices"),
  columns: [
    fieldColumn("code", { ...CODE, secondAliases: [...CODE.secondAliases, ...ERP_CODES] }),
    {
      ...money("priceCents", "price", label("Preço da peça", "Price of the part"), [
        "preço",
        "preço unitário",
        "valor",
        "unit price",
      ]),
      secondAliases: ERP_PRICES,
    },
    ...SHAFT_COLUMNS,
    fieldColumn("leadTimeDays", {
      ...numberType({ min: 0, max: 730, integer: true }),
      key: "lead_time_days",
      label: label("Prazo em dias", "Lead time in days"),
      aliases: ["prazo", "prazo dias", "prazo de entrega", "prazo de entrega dias", "lead time"],
    }),
    fieldColumn("erpCode", {
      ...NAME,
      key: "erp_code",
      label: label("Código no ERP", "ERP code"),
      aliases: ["código ERP", "cód ERP", "código interno", "cód interno", "internal code", "own code"],
    }),
    ...(["C5", "C3"] as const).map((grade) =>
      fieldColumn<Price>(`erpCode${grade}`, {
        ...NAME,
        key: erpColumnOf(grade),
        label: label(`Código no ERP do fuso ${grade}`, `ERP code of the ${grade} shaft`),
      }),
    ),
  ],
  fileColumns: [
    said("description", label("Descrição", "Description"), [
      "descrição do produto",
      "descrição do item",
      "item description",
    ]),
    said("sales_unit", label("Unidade de venda", "Sold by"), [
      "un",
      "und",
      "unid",
      "unidade",
      "um",
      "un medida",
      "unid medida",
      "unidade de medida",
      "unit",
      "uom",
      "unit of measure",
    ]),
    said("grade", label("Classe do fuso", "Shaft grade"), ["classe de precisão"]),
    said("currency", label("Moeda", "Currency"), []),
  ],
  keyColumns: ["code"],
  nameOf: (price) => price.code,
  blank: {
    code: "",
    formerCodes: [],
    priceCents: null,
    shaftC7PerMCents: null,
    shaftC5PerMCents: null,
    shaftC3PerMCents: null,
    fixedEndCents: null,
    supportedEndCents: null,
    leadTimeDays: null,
    erpCode: null,
    erpCodeC5: null,
    erpCodeC3: null,
  },
};
