import type { Nut, NutDimensions } from "../catalog/model";
import { label, type Localized } from "../i18n";
import { type CellType, type Column, fieldColumn, numberType, type Table, textType, translatedColumns } from "./column";
import { ANGLES, CODES, listItems, PAIRS, readPairs, THREAD, TURNS, writePairs } from "./notations";
import { CODE, DYNAMIC_RATING, FORCE, LENGTH, MANUFACTURER, NAME, RETIRED, RIGIDITY, SERIES } from "./shared-columns";

function dimension(field: keyof NutDimensions, key: string, name: Localized, type: CellType = LENGTH): Column<Nut> {
  return {
    ...type,
    key,
    label: name,
    required: false,
    read: (nut) => nut.dimensions[field],
    write: (nut, cell) => ({ ...nut, dimensions: { ...nut.dimensions, [field]: cell } }),
  };
}

/** A dimension that drawings know by a letter. Either the letter or the words head its column. */
function lettered(letter: keyof NutDimensions, portuguese: string, english: string, type?: CellType): Column<Nut> {
  const name = label(`${letter} ${portuguese}`, `${letter} ${english}`);
  return { ...dimension(letter, letter, name, type), aliases: [portuguese, english] };
}

const THREAD_NAME = textType(30, THREAD);

const columns: Column<Nut>[] = [
  fieldColumn("code", CODE),
  fieldColumn("manufacturer", MANUFACTURER),
  fieldColumn("series", SERIES),
  fieldColumn("nominalDiameterMm", {
    ...LENGTH,
    key: "nominal_diameter_mm",
    label: label("Diâmetro do fuso", "Nominal diameter"),
    aliases: ["d", "d0", "Ø", "diâmetro nominal", "diam fuso", "diâmetro fuso", "screw diameter", "shaft diameter"],
    secondAliases: ["nominal dia", "shaft dia", "screw shaft outer diameter"],
    required: true,
  }),
  fieldColumn("leadMm", {
    ...LENGTH,
    key: "lead_mm",
    label: label("Passo", "Lead"),
    aliases: ["Ph", "p"],
    required: true,
  }),
  fieldColumn("rootDiameterMm", {
    ...LENGTH,
    key: "root_diameter_mm",
    label: label("Diâmetro de raiz", "Root diameter"),
    aliases: ["dr", "diâmetro interno", "diâmetro da raiz", "diâmetro interno do fuso", "minor diameter"],
    secondAliases: ["root dia", "thread minor diameter"],
    required: true,
  }),
  fieldColumn("dynamicRatingN", DYNAMIC_RATING),
  fieldColumn("staticRatingN", {
    ...FORCE,
    key: "static_rating_n",
    label: label("Carga estática", "Static rating"),
    aliases: [
      ...["C0", "Co", "C0a", "Coa", "estática", "est", "Q est", "carga est", "capacidade estática"],
      ...["capacidade de carga estática", "static", "static load", "static load rating", "basic static load rating"],
    ],
    required: true,
  }),
  lettered("D", "Diâmetro da castanha", "Nut diameter"),
  lettered("L", "Comprimento da castanha", "Nut length"),
  lettered("A", "Diâmetro do flange", "Flange diameter"),
  lettered("W", "Círculo de furação", "Bolt circle"),
  lettered("Q", "Rosca de lubrificação", "Lubrication port", THREAD_NAME),
  lettered("T", "Espessura do flange", "Flange thickness"),
  lettered("X", "Furo de fixação", "Bolt hole"),
  lettered("Y", "Diâmetro do rebaixo", "Counterbore diameter"),
  lettered("Z", "Profundidade do rebaixo", "Counterbore depth"),
  lettered("H", "Largura entre faces", "Width across flats"),
  lettered("G", "Centro à face", "Centre to flat"),
  dimension(
    "boltCount",
    "bolt_count",
    label("Número de furos", "Bolt count"),
    numberType({ min: 1, max: 48, integer: true }),
  ),
  dimension("flangeThread", "flange_thread", label("Rosca do flange", "Flange thread"), THREAD_NAME),
  dimension(
    "flangeThreadLengthMm",
    "flange_thread_length_mm",
    label("Comprimento da rosca do flange", "Flange thread length"),
  ),
  // Under the title "Chaveta", Bressane's D and H are not those of the drawing.
  {
    ...dimension("keywayLengthMm", "keyway_length_mm", label("Comprimento da chaveta", "Keyway length")),
    aliases: ["chaveta D"],
  },
  {
    ...dimension("keywayWidthMm", "keyway_width_mm", label("Largura da chaveta", "Keyway width")),
    aliases: ["chaveta F"],
  },
  {
    ...dimension("keywayDepthMm", "keyway_depth_mm", label("Profundidade da chaveta", "Keyway depth")),
    aliases: ["chaveta H"],
  },
  dimension("spacerMm", "spacer_mm", label("Espaçador", "Spacer")),
  fieldColumn("pitchDiameterMm", {
    ...LENGTH,
    key: "pitch_diameter_mm",
    label: label("Diâmetro primitivo", "Pitch diameter"),
    aliases: ["dp"],
    secondAliases: ["Dpw"],
  }),
  fieldColumn("ballDiameterMm", {
    ...LENGTH,
    key: "ball_diameter_mm",
    label: label("Diâmetro da esfera", "Ball diameter"),
    aliases: ["diam esfera", "esfera", "ball"],
    secondAliases: ["Da", "Dw", "ball dia", "ball size"],
  }),
  fieldColumn("circuits", {
    ...textType(30, TURNS),
    key: "circuits",
    label: label("Voltas efetivas", "Circuits"),
    aliases: ["voltas", "circuitos", "nº de ciclos", "ciclos", "turns"],
  }),
  fieldColumn("shaftModel", {
    ...NAME,
    key: "shaft_model",
    label: label("Modelo do fuso", "Shaft model"),
    aliases: ["fuso modelo"],
  }),
  {
    ...textType(1000, PAIRS),
    key: "other_columns",
    label: label("Outras colunas", "Other columns"),
    required: false,
    read: (nut) => writePairs(nut.otherColumns) || null,
    write: (nut, cell) => ({ ...nut, otherColumns: readPairs(String(cell ?? "")) ?? {} }),
  },
  ...translatedColumns<Nut>(
    "note",
    label("Nota", "Note"),
    (nut) => nut.note,
    (nut, note) => ({ ...nut, note }),
  ),
  ...translatedColumns<Nut>(
    "doubt",
    label("Dúvida", "Doubt"),
    (nut) => nut.doubt,
    (nut, doubt) => ({ ...nut, doubt }),
  ),
  fieldColumn("retired", RETIRED),
  // A new column comes last, as programs read exports by position.
  dimension("boltPattern", "bolt_pattern", label("Ângulos dos furos", "Bolt pattern"), textType(200, ANGLES)),
  dimension(
    "portAngleDeg",
    "port_angle_deg",
    label("Ângulo do furo de lubrificação", "Port angle"),
    numberType({ min: 0, max: 360 }),
  ),
  fieldColumn("rigidityNPerUm", {
    ...RIGIDITY,
    key: "rigidity_n_per_um",
    label: label("Rigidez", "Rigidity"),
    aliases: ["Kc", "rigidez axial", "rigidez da castanha", "axial rigidity", "stiffness", "axial stiffness"],
    symbol: "K",
    hasNoUsualUnit: true,
    isDetail: true,
  }),
  {
    ...textType(1000, CODES),
    key: "former_codes",
    label: label("Códigos anteriores", "Former codes"),
    required: false,
    read: (nut) => nut.formerCodes.join("; ") || null,
    write: (nut, cell) => ({ ...nut, formerCodes: listItems(String(cell ?? "")).map((code) => code.trim()) }),
  },
];

export const NUTS: Table<Nut> = {
  label: label("Castanhas", "Nuts"),
  columns,
  keyColumns: ["code"],
  nameOf: (nut) => nut.code,
  blank: {
    code: "",
    formerCodes: [],
    manufacturer: "",
    series: "",
    nominalDiameterMm: NaN,
    leadMm: NaN,
    rootDiameterMm: NaN,
    pitchDiameterMm: null,
    ballDiameterMm: null,
    dynamicRatingN: NaN,
    staticRatingN: NaN,
    rigidityNPerUm: null,
    circuits: null,
    shaftModel: null,
    dimensions: {
      ...{ D: null, L: null, A: null, W: null, Q: null, T: null, X: null, Y: null, Z: null, H: null, G: null },
      ...{ boltCount: null, flangeThread: null, flangeThreadLengthMm: null, spacerMm: null },
      ...{ keywayLengthMm: null, keywayWidthMm: null, keywayDepthMm: null, boltPattern: null, portAngleDeg: null },
    },
    otherColumns: {},
    note: null,
    doubt: null,
    retired: false,
  },
};
