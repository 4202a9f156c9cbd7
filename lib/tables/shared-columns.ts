import { label } from "../i18n";
import { type CellType, numberType, textType } from "./column";
import { ONE_LINE } from "./notations";

// Wide enough to admit a lost decimal comma, which the plausibility rules explain better than a range can.
export const LENGTH: CellType = numberType({ min: 0, max: 100_000, unit: "mm", exclusive: true });
export const FORCE: CellType = numberType({ min: 0, max: 1e9, unit: "force", exclusive: true });
export const NAME: CellType = textType(60, ONE_LINE);
export const NO_TEXT = label("", "");

export const MANUFACTURER = {
  ...NAME,
  key: "manufacturer",
  label: label("Fabricante", "Manufacturer"),
  aliases: ["marca", "brand", "maker"],
  required: true,
};

export const SERIES = {
  ...NAME,
  key: "series",
  label: label("Série", "Series"),
  aliases: ["família", "family"],
  required: true,
};

export const DYNAMIC_RATING = {
  ...FORCE,
  key: "dynamic_rating_n",
  label: label("Carga dinâmica", "Dynamic rating"),
  aliases: [
    ...["C", "Ca", "dinâmica", "din", "Q din", "carga din", "capacidade dinâmica", "capacidade de carga dinâmica"],
    ...["dynamic", "dynamic load", "dynamic load rating", "basic dynamic load rating", "axial dynamic rating"],
  ],
  required: true,
};

export const CODE = {
  ...NAME,
  key: "code",
  label: label("Código", "Code"),
  aliases: ["cód", "modelo", "model", "modelo da porca", "modelo da castanha", "nut code", "part number"],
  secondAliases: ["model no", "model number", "part no"],
  looseAliases: ["referência", "ref", "reference", "produto", "product", "item", "material", "designação", "type"],
  required: true,
};

export const RIGIDITY = numberType({ min: 1, max: 100_000, unit: "N/µm" });

export const RETIRED = {
  kind: "boolean",
  key: "retired",
  label: label("Fora de linha", "Retired"),
  aliases: ["descontinuada"],
} as const;
