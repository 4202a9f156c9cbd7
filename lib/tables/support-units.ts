import type { SupportUnit } from "../catalog/model";
import { label, type Localized } from "../i18n";
import { type CellType, type Column, fieldColumn, numberType, type Table, textType } from "./column";
import { THREAD } from "./notations";
import { DYNAMIC_RATING, FORCE, LENGTH, NAME } from "./shared-columns";

function column(
  field: keyof SupportUnit,
  key: string,
  type: CellType,
  name: Localized,
  aliases?: string[],
): Column<SupportUnit> {
  return fieldColumn(field, { ...type, key, label: name, aliases, required: true });
}

const RIGIDITY = numberType({ min: 1, max: 100_000, unit: "N/µm" });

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
  },
};
