import type { Manufacturer } from "../catalog/model";
import { label } from "../i18n";
import { fieldColumn, numberType, type Table, textType, translatedColumns } from "./column";
import { BANDS, readBands, writeBands } from "./notations";
import { MANUFACTURER, NO_TEXT, RETIRED } from "./shared-columns";

const INTERVAL = numberType({ min: 1, max: 100_000, unit: "h" });
const TEMPERATURE = numberType({ min: -273, max: 1000, unit: "°C" });
const DN_LIMIT = { ...numberType({ min: 1000, max: 1_000_000 }), required: true };

export const MANUFACTURERS: Table<Manufacturer> = {
  label: label("Fabricantes", "Manufacturers"),
  columns: [
    fieldColumn("name", { ...MANUFACTURER, aliases: [...MANUFACTURER.aliases, "nome", "name"] }),
    fieldColumn("dnLimitRolled", {
      ...DN_LIMIT,
      key: "dn_limit_rolled",
      label: label("Limite DN laminado", "DN limit, rolled"),
    }),
    fieldColumn("dnLimitGround", {
      ...DN_LIMIT,
      key: "dn_limit_ground",
      label: label("Limite DN retificado", "DN limit, ground"),
    }),
    fieldColumn("minTemperatureC", {
      ...TEMPERATURE,
      key: "min_temperature_c",
      label: label("Temperatura mínima", "Lowest temperature"),
    }),
    fieldColumn("maxTemperatureC", {
      ...TEMPERATURE,
      key: "max_temperature_c",
      label: label("Temperatura máxima", "Highest temperature"),
    }),
    fieldColumn("relubricationMinH", {
      ...INTERVAL,
      key: "relubrication_min_h",
      label: label("Relubrificação mínima", "Shortest relubrication interval"),
    }),
    fieldColumn("relubricationMaxH", {
      ...INTERVAL,
      key: "relubrication_max_h",
      label: label("Relubrificação máxima", "Longest relubrication interval"),
    }),
    {
      ...textType(1000, BANDS),
      key: "backlash",
      label: label("Folga por diâmetro", "Backlash by diameter"),
      aliases: ["folga", "folga axial"],
      required: false,
      read: (row) => writeBands(row.backlash) || null,
      write: (row, cell) => ({ ...row, backlash: readBands(String(cell ?? "")) ?? [] }),
    },
    ...translatedColumns<Manufacturer>(
      "materials",
      label("Materiais", "Materials"),
      (row) => row.materials,
      (row, text) => ({ ...row, materials: text ?? NO_TEXT }),
    ),
    ...translatedColumns<Manufacturer>(
      "lubrication",
      label("Lubrificação", "Lubrication"),
      (row) => row.lubrication,
      (row, text) => ({ ...row, lubrication: text ?? NO_TEXT }),
    ),
    fieldColumn("retired", RETIRED),
  ],
  keyColumns: ["manufacturer"],
  nameOf: (row) => row.name,
  blank: {
    name: "",
    materials: NO_TEXT,
    lubrication: NO_TEXT,
    relubricationMinH: null,
    relubricationMaxH: null,
    minTemperatureC: null,
    maxTemperatureC: null,
    backlash: [],
    dnLimitRolled: NaN,
    dnLimitGround: NaN,
    retired: false,
  },
};
