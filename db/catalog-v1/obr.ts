import { type Manufacturer, NO_DIMENSIONS, type Nut, type NutDimensions, type Series } from "@/lib/catalog/model";
import { N_PER_KGF } from "@/lib/quantities/units";
import { FSKW, RFSB, RFSI, RFSIN, RFSW } from "./obr-tables";
import { ballMisprint, remarksOn } from "./remarks";

export const OBR: Manufacturer = {
  name: "OBR",
  materials: {
    "pt-BR":
      "Fuso de aço S55C temperado por indução; castanha de SCM420H cementada e temperada. Ambos com 58 a 62 HRC.",
    en: "Shaft of induction-hardened S55C steel; nut of case-hardened SCM420H. Both 58 to 62 HRC.",
  },
  lubrication: {
    "pt-BR":
      "Graxa de lítio de 30 a 40 cSt a 40 °C (ISO 32 a 100), sem excesso: mais fina no frio, mais grossa com calor, carga alta ou baixa velocidade. Lubrificação centralizada: toda semana. Óleo pulverizado: todo dia, antes de ligar.",
    en: "Lithium grease of 30 to 40 cSt at 40 °C (ISO 32 to 100), used sparingly: thinner in the cold, thicker for heat, heavy loads or low speeds. Central lubrication: weekly. Oil spray: daily, before starting.",
  },
  relubricationMinH: 400,
  relubricationMaxH: 750,
  minTemperatureC: null,
  maxTemperatureC: null,
  backlash: [
    { fromDiameterMm: 14, toDiameterMm: 28, backlashMm: 0.1 },
    { fromDiameterMm: 30, toDiameterMm: 32, backlashMm: 0.14 },
    { fromDiameterMm: 36, toDiameterMm: 45, backlashMm: 0.17 },
    { fromDiameterMm: 50, toDiameterMm: 50, backlashMm: 0.2 },
  ],
  dnLimitRolled: 50_000,
  dnLimitGround: 70_000,
  retired: false,
};

export const OBR_SERIES: Series[] = (
  [
    ["FSKW", "Flangeada, de passo largo, com quatro entradas", "Flanged, long lead, with four starts"],
    ["RFSIN", "Flangeada, com furos passantes", "Flanged, with through holes"],
    ["RFSI", "Flangeada, com furos rebaixados", "Flanged, with counterbored holes"],
    ["RFSB", "Flangeada, curta, de passo 5", "Flanged, short, lead 5"],
    ["RFSW", "Flangeada, de passo 10", "Flanged, lead 10"],
  ] as const
).map(([code, pt, en]) => ({
  code,
  manufacturer: OBR.name,
  shape: "flanged",
  preloadPercent: 0,
  description: { "pt-BR": pt, en },
  longestShaftMm: null,
  retired: false,
}));

type Row = (typeof FSKW | typeof RFSIN | typeof RFSI | typeof RFSB | typeof RFSW)[number];
type Tail = readonly [Q: string, rootDiameterMm: number, shaftModel: string];

const BALL_WITHOUT_COMMA = ["RFSI", "RFSB", "RFSW"];

/** Every table starts and ends with the same columns; those between differ by series. */
function toNut(series: string, row: Row, flange: Partial<NutDimensions>, [Q, rootDiameterMm, shaftModel]: Tail): Nut {
  const [code, nominalDiameterMm, leadMm, ballDiameterMm, circuits, dynamicKgf, staticKgf, D, L, A, T, W] = row;
  return {
    code,
    manufacturer: OBR.name,
    series,
    nominalDiameterMm,
    leadMm,
    rootDiameterMm,
    pitchDiameterMm: null,
    ballDiameterMm,
    dynamicRatingN: toNewtons(dynamicKgf),
    staticRatingN: toNewtons(staticKgf),
    rigidityNPerUm: null,
    formerCodes: [],
    circuits,
    shaftModel,
    dimensions: { ...NO_DIMENSIONS, D, L, A, W, Q, T, ...flange },
    otherColumns: {},
    ...remarksOn(code, series, BALL_WITHOUT_COMMA.includes(series) ? ballMisprint(ballDiameterMm) : undefined),
    retired: false,
  };
}

/** A whole number of kgf has at most five decimals in N: what lies beyond is binary noise. */
function toNewtons(kgf: number): number {
  return Number((kgf * N_PER_KGF).toFixed(5));
}

export const OBR_NUTS: Nut[] = [
  ...FSKW.map((row) => toNut("FSKW", row, { X: row[12], H: row[13] }, [row[14], row[15], row[16]])),
  ...RFSIN.map((row) => toNut("RFSIN", row, { X: row[12], H: row[13] }, [row[14], row[15], row[16]])),
  ...RFSI.map((row) =>
    toNut("RFSI", row, { X: row[12], Y: row[13], Z: row[14], H: row[15], G: row[16] }, [row[17], row[18], row[19]]),
  ),
  ...RFSB.map((row) => toNut("RFSB", row, { H: row[12], G: row[13], X: row[14] }, [row[15], row[16], row[17]])),
  ...RFSW.map((row) => toNut("RFSW", row, { H: row[12], G: row[13], X: row[14] }, [row[15], row[16], row[17]])),
];
