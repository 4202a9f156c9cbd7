import { type Manufacturer, NO_DIMENSIONS, type Nut, type NutDimensions, type Series } from "@/lib/catalog/model";
import { BD, BE, BF, BFD, BR, BS } from "./bressane-tables";
import { OBR } from "./obr";
import { remarksOn } from "./remarks";

export const BRESSANE: Manufacturer = {
  name: "Bressane",
  materials: {
    "pt-BR": "Fuso de aço SAE 4140 temperado por indução; castanha de SAE 52100 temperada. Ambos com 60 a 62 HRC.",
    en: "Shaft of induction-hardened SAE 4140 steel; nut of hardened SAE 52100. Both 60 to 62 HRC.",
  },
  lubrication: {
    "pt-BR":
      "Óleo limpo, ou graxa de rolamento NLGI 2 (DIN 51818) até a metade do espaço livre da castanha. Não misture graxas.",
    en: "Clean oil, or NLGI 2 bearing grease (DIN 51818) filling half of the nut's free space. Do not mix greases.",
  },
  relubricationMinH: 500,
  relubricationMaxH: 1000,
  minTemperatureC: -50,
  maxTemperatureC: 150,
  backlash: [],
  // Bressane states no DN limit, so OBR's stand in.
  dnLimitRolled: OBR.dnLimitRolled,
  dnLimitGround: OBR.dnLimitGround,
  retired: false,
};

export const BRESSANE_SERIES: Series[] = (
  [
    [
      "BE",
      "threadedFlange",
      0,
      "Recirculação por tubo externo, flange rosqueada",
      "External return tube, screwed-on flange",
    ],
    ["BR", "threadedFlange", 0, "Recirculação externa, flange rosqueada", "External return, screwed-on flange"],
    ["BS", "keyway", 0, "Recirculação interna, com rasgo de chaveta", "Internal return, with a keyway"],
    ["BF", "flanged", 0, "Recirculação interna, flangeada", "Internal return, flanged"],
    [
      "BD",
      "doubleKeyway",
      13,
      "Par pré-carregado com rasgo de chaveta, folga zero",
      "Preloaded pair with keyways, zero backlash",
    ],
    [
      "BFD",
      "doubleFlanged",
      13,
      "Castanha dupla pré-carregada, flangeada, folga zero",
      "Preloaded double nut, flanged, zero backlash",
    ],
  ] as const
).map(([code, shape, preloadPercent, pt, en]) => ({
  code,
  manufacturer: BRESSANE.name,
  shape,
  preloadPercent,
  description: { "pt-BR": pt, en },
  longestShaftMm: null,
  retired: false,
}));

type Row = (typeof BE | typeof BR | typeof BS | typeof BF | typeof BD | typeof BFD)[number];

/** What a series' own columns say. */
interface Reading {
  circuits?: number;
  dimensions: Partial<NutDimensions>;
  other?: Record<string, string | number>;
}

function toNut(series: string, row: Row, { circuits, dimensions, other }: Reading): Nut {
  const [code, nominalDiameterMm, leadMm, d1, d2, d3] = row;
  return {
    code,
    manufacturer: BRESSANE.name,
    series,
    nominalDiameterMm,
    leadMm,
    // The catalog does not say whether d2 or d3 is the root. The smaller is the safe side.
    rootDiameterMm: d3,
    pitchDiameterMm: null,
    ballDiameterMm: null,
    dynamicRatingN: Number(row.at(-1)),
    staticRatingN: Number(row.at(-2)),
    rigidityNPerUm: null,
    formerCodes: [],
    circuits: circuits?.toString() ?? null,
    shaftModel: null,
    dimensions: { ...NO_DIMENSIONS, ...dimensions },
    otherColumns: Object.fromEntries(
      Object.entries({ d1, d2, ...other }).map(([letter, value]) => [letter, String(value)]),
    ),
    ...remarksOn(code, series),
    retired: false,
  };
}

export const BRESSANE_NUTS: Nut[] = [
  ...BE.map((row) => {
    const [, , , , , , D1, D2, D3, R, L1, L2, L3, L4, D4, boltCount, D5, D6, D7, L5] = row;
    const flange = { A: D6, W: D4, T: L5, X: D5, boltCount, flangeThread: D2, flangeThreadLengthMm: L2 };
    return toNut("BE", row, { dimensions: { D: D1, L: L1, ...flange }, other: { D3, R, L3, L4, D7 } });
  }),
  ...BR.map((row) => {
    const [, , , , , , L1, L2, D1, D2, D4, boltCount, D5, D6, D7, L5] = row;
    const flange = { A: D6, W: D4, T: L5, X: D5, boltCount, flangeThread: D2, flangeThreadLengthMm: L2 };
    return toNut("BR", row, { dimensions: { D: D1, L: L1, ...flange }, other: { D7 } });
  }),
  ...BS.map((row) => {
    const [, , , , , , L1, D1, circuits, keywayLengthMm, keywayWidthMm, keywayDepthMm] = row;
    return toNut("BS", row, { circuits, dimensions: { D: D1, L: L1, keywayLengthMm, keywayWidthMm, keywayDepthMm } });
  }),
  ...BF.map((row) => {
    const [, , , , , , L1, D1, circuits, D4, D5, D6, L3, L5] = row;
    return toNut("BF", row, { circuits, dimensions: { D: D1, L: L1, A: D6, W: D4, T: L3, X: D5 }, other: { L5 } });
  }),
  ...BD.map((row) => {
    const [, , , , , , L1, D1, spacerMm, circuits, keywayLengthMm, keywayWidthMm, keywayDepthMm] = row;
    const dimensions = { D: D1, L: L1, keywayLengthMm, keywayWidthMm, keywayDepthMm, spacerMm };
    return toNut("BD", row, { circuits, dimensions });
  }),
  ...BFD.map((row) => {
    const [, , , , , , L1, D1, circuits, D2, D3, D4, D5, D6, L2, L3, L4, L5] = row;
    const dimensions = { D: D1, L: L1, A: D6, W: D4, T: L3, X: D5 };
    return toNut("BFD", row, { circuits, dimensions, other: { D2, D3, L2, L4, L5 } });
  }),
];
