import { label, type Localized } from "../i18n";
import type { Price } from "../prices/model";
import { type Column, fieldColumn, numberType, type Table } from "./column";
import { CODE } from "./shared-columns";

function money(field: keyof Price, key: string, name: Localized, aliases?: string[]): Column<Price> {
  return fieldColumn(field, { kind: "money", range: { min: 0, max: 1e9, integer: true }, key, label: name, aliases });
}

function shaft(grade: "C7" | "C5" | "C3"): Column<Price> {
  const name = label(`Fuso ${grade} por metro`, `${grade} shaft per metre`);
  return money(`shaft${grade}PerMCents`, `shaft_${grade.toLowerCase()}_per_m`, name, [
    `fuso ${grade}`,
    `shaft ${grade}`,
  ]);
}

export const PRICES: Table<Price> = {
  label: label("Preços", "Prices"),
  columns: [
    fieldColumn("code", CODE),
    money("priceCents", "price", label("Preço da peça", "Price of the part"), [
      "preço",
      "preço unitário",
      "valor",
      "unit price",
    ]),
    shaft("C7"),
    shaft("C5"),
    shaft("C3"),
    money("fixedEndCents", "fixed_end", label("Usinagem da ponta fixa", "Machining a fixed end"), ["ponta fixa"]),
    money("supportedEndCents", "supported_end", label("Usinagem da ponta apoiada", "Machining a supported end"), [
      "ponta apoiada",
    ]),
    fieldColumn("leadTimeDays", {
      ...numberType({ min: 0, max: 730, integer: true }),
      key: "lead_time_days",
      label: label("Prazo em dias", "Lead time in days"),
      aliases: ["prazo", "prazo dias", "prazo de entrega", "prazo de entrega dias", "lead time"],
    }),
  ],
  keyColumns: ["code"],
  nameOf: (price) => price.code,
  blank: {
    code: "",
    priceCents: null,
    shaftC7PerMCents: null,
    shaftC5PerMCents: null,
    shaftC3PerMCents: null,
    fixedEndCents: null,
    supportedEndCents: null,
    leadTimeDays: null,
  },
};
