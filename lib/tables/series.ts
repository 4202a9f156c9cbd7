import type { NutShape, Series } from "../catalog/model";
import { label, type Localized } from "../i18n";
import { fieldColumn, numberType, type Table, translatedColumns } from "./column";
import { MANUFACTURER, NO_TEXT, RETIRED, SERIES } from "./shared-columns";

export const SHAPES: Record<NutShape, Localized> = {
  flanged: label("Flangeada", "Flanged"),
  threadedFlange: label("Flange roscado", "Threaded flange"),
  keyway: label("Com chaveta", "Keyway"),
  doubleFlanged: label("Dupla flangeada", "Double flanged"),
  doubleKeyway: label("Dupla com chaveta", "Double keyway"),
};

export const SERIES_TABLE: Table<Series> = {
  label: label("Séries", "Series"),
  columns: [
    fieldColumn("manufacturer", MANUFACTURER),
    fieldColumn("code", { ...SERIES, aliases: [...SERIES.aliases, "código", "code"] }),
    fieldColumn("shape", {
      kind: "choice",
      choices: SHAPES,
      key: "shape",
      label: label("Forma", "Shape"),
      required: true,
    }),
    fieldColumn("preloadPercent", {
      ...numberType({ min: 0, max: 30, unit: "%" }),
      key: "preload_percent",
      label: label("Pré-carga", "Preload"),
      required: true,
    }),
    ...translatedColumns<Series>(
      "description",
      label("Descrição", "Description"),
      (row) => row.description,
      (row, text) => ({ ...row, description: text ?? NO_TEXT }),
    ),
    fieldColumn("longestShaftMm", {
      ...numberType({ min: 100, max: 25_000, unit: "mm" }),
      key: "longest_shaft_mm",
      label: label("Fuso mais longo", "Longest shaft"),
    }),
    fieldColumn("retired", RETIRED),
  ],
  keyColumns: ["manufacturer", "series"],
  nameOf: (row) => `${row.manufacturer} ${row.code}`,
  blank: {
    code: "",
    manufacturer: "",
    shape: "flanged",
    preloadPercent: NaN,
    description: NO_TEXT,
    longestShaftMm: null,
    retired: false,
  },
};
