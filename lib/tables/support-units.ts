import type { SupportUnit } from "../catalog/model";
import { label, type Localized } from "../i18n";
import { type CellType, type Column, fieldColumn, type Table, textType } from "./column";
import { THREAD } from "./notations";
import { DYNAMIC_RATING, FORCE, LENGTH, NAME, RIGIDITY } from "./shared-columns";

function column(
  field: keyof SupportUnit,
  key: string,
  type: CellType,
  name: Localized,
  aliases?: string[],
): Column<SupportUnit> {
  return fieldColumn(field, { ...type, key, label: name, aliases, required: true });
}

function optional(field: keyof SupportUnit, key: string, type: CellType, name: Localized): Column<SupportUnit> {
  return fieldColumn(field, { ...type, isDetail: true, key, label: name });
}

/** An ISO 286 tolerance class, whose letter's case tells a shaft from a slot. */
const FIT = textType(5, { example: "h7", normalize: (text) => (/^[a-z]{1,2}\d{1,2}$/i.test(text) ? text : null) });

export const SUPPORT_UNITS: Table<SupportUnit> = {
  label: label("Mancais", "Support units"),
  columns: [
    column("fixedUnit", "fixed_unit", NAME, label("Mancal fixo", "Fixed unit")),
    column("floatingUnit", "floating_unit", NAME, label("Mancal de apoio", "Floating unit")),
    column("largestScrewMm", "largest_screw_mm", LENGTH, label("Maior fuso", "Largest screw")),
    column("fixedJournalMm", "fixed_journal_mm", LENGTH, label("Diâmetro do colo fixo", "Fixed journal")),
    column("journalLengthMm", "journal_length_mm", LENGTH, label("Comprimento do colo fixo", "Journal length")),
    column("couplingDiameterMm", "coupling_diameter_mm", LENGTH, label("Diâmetro do acoplamento", "Coupling diameter")),
    column("couplingLengthMm", "coupling_length_mm", LENGTH, label("Comprimento do acoplamento", "Coupling length")),
    column("locknutThread", "locknut_thread", textType(30, THREAD), label("Rosca da porca de trava", "Locknut thread")),
    column("floatingJournalMm", "floating_journal_mm", LENGTH, label("Diâmetro do colo de apoio", "Floating journal")),
    column("floatingLengthMm", "floating_length_mm", LENGTH, label("Comprimento do colo de apoio", "Floating length")),
    fieldColumn("dynamicRatingN", DYNAMIC_RATING),
    column("loadLimitN", "load_limit_n", FORCE, label("Carga limite", "Load limit"), ["axial load limit"]),
    column("rigidityNPerUm", "rigidity_n_per_um", RIGIDITY, label("Rigidez axial", "Axial rigidity"), ["rigidez"]),
    optional("figuresBy", "figures_by", NAME, label("Dados de", "Figures by")),
    optional("journalFit", "journal_fit", FIT, label("Ajuste do colo fixo", "Journal fit")),
    optional(
      "locknutThreadLengthMm",
      "locknut_thread_length_mm",
      LENGTH,
      label("Comprimento da rosca de trava", "Locknut thread length"),
    ),
    optional("couplingFit", "coupling_fit", FIT, label("Ajuste do acoplamento", "Coupling fit")),
    optional("keyWidthMm", "key_width_mm", LENGTH, label("Largura da chaveta", "Key width")),
    optional("keyFit", "key_fit", FIT, label("Ajuste da chaveta", "Key fit")),
    optional("keyDepthMm", "key_depth_mm", LENGTH, label("Profundidade da chaveta", "Key depth")),
    optional("keyLengthMm", "key_length_mm", LENGTH, label("Comprimento da chaveta", "Key length")),
    optional("flatAcrossMm", "flat_across_mm", LENGTH, label("Medida entre planos", "Across flats")),
    optional("flatLengthMm", "flat_length_mm", LENGTH, label("Comprimento dos planos", "Flats length")),
    optional("grooveDiameterMm", "groove_diameter_mm", LENGTH, label("Diâmetro da ranhura", "Groove diameter")),
    optional("groovePositionMm", "groove_position_mm", LENGTH, label("Posição da ranhura", "Groove position")),
    optional("grooveWidthMm", "groove_width_mm", LENGTH, label("Largura da ranhura", "Groove width")),
    optional("chamferMm", "chamfer_mm", LENGTH, label("Chanfro", "Chamfer")),
  ],
  keyColumns: ["fixed_unit"],
  nameOf: (row) => row.fixedUnit,
  blank: {
    fixedUnit: "",
    floatingUnit: "",
    largestScrewMm: NaN,
    fixedJournalMm: NaN,
    journalLengthMm: NaN,
    couplingDiameterMm: NaN,
    couplingLengthMm: NaN,
    locknutThread: "",
    floatingJournalMm: NaN,
    floatingLengthMm: NaN,
    dynamicRatingN: NaN,
    loadLimitN: NaN,
    rigidityNPerUm: NaN,
    figuresBy: null,
    journalFit: null,
    locknutThreadLengthMm: null,
    couplingFit: null,
    keyWidthMm: null,
    keyFit: null,
    keyDepthMm: null,
    keyLengthMm: null,
    flatAcrossMm: null,
    flatLengthMm: null,
    grooveDiameterMm: null,
    groovePositionMm: null,
    grooveWidthMm: null,
    chamferMm: null,
  },
};
