import type { EndDetails, SupportUnit } from "@/lib/catalog/model";

// THK's figures for its BK and FK units, and HIWIN's for its WBK.
// Lengths in mm, the axial rating and load limit in N, rigidity in N/µm.
// prettier-ignore
const UNITS = [
// fixed      floating  screw  journal  length  coupling  length    locknut  floating  length  rating  limit  rigidity
  ["BK10"   ,   "BF10",    15,      10,     39,        8,     15,   "M10x1",        8,     10,   6080,  3100,       65],
  ["BK12"   ,   "BF12",    18,      12,     39,       10,     15,   "M12x1",       10,     11,   6660,  3250,       88],
  ["BK15"   ,   "BF15",    20,      15,     40,       12,     20,   "M15x1",       15,     13,   7600,  4000,      100],
  ["BK17"   ,   "BF17",    25,      17,     53,       15,     23,   "M17x1",       17,     16,  13700,  5850,      125],
  ["BK20"   ,   "BF20",    32,      20,     53,       17,     25,   "M20x1",       20,     16,  12700,  7550,      140],
  ["BK25"   ,   "BF25",    36,      25,     65,       20,     30, "M25x1.5",       25,     20,  20200, 11500,      190],
  ["BK30"   ,   "BF30",    40,      30,     72,       25,     38, "M30x1.5",       30,     21,  28000, 16300,      195],
  ["BK35"   ,   "BF35",    45,      35,     83,       30,     45, "M35x1.5",       35,     22,  37200, 21900,      255],
  ["BK40"   ,   "BF40",    55,      40,     98,       35,     50, "M40x1.5",       40,     23,  44100, 27100,      270],
  ["FK10"   ,   "FF10",    15,      10,     36,        8,     15,   "M10x1",        8,     10,   6080,  3100,       65],
  ["FK12"   ,   "FF12",    18,      12,     36,       10,     15,   "M12x1",       10,     11,   6660,  3250,       88],
  ["FK15"   ,   "FF15",    25,      15,     49,       12,     20,   "M15x1",       15,     13,   7600,  4000,      100],
  ["FK20"   ,   "FF20",    32,      20,     64,       17,     25,   "M20x1",       20,     19,  17900,  9500,      170],
  ["FK25"   ,   "FF25",    36,      25,     76,       20,     30, "M25x1.5",       25,     20,  20200, 11500,      190],
  ["FK30"   ,   "FF30",    40,      30,     72,       25,     38, "M30x1.5",       30,     21,  28000, 16300,      195],
  ["WBK15DF",   "BF15",    20,      15,     81,       12,     23,   "M15x1",       15,     13,  21900, 26600,      750],
  ["WBK17DF",   "BF17",    25,      17,     81,       14,     30,   "M17x1",       17,     16,  21900, 26600,      750],
  ["WBK20DF",   "BF20",    25,      20,     81,       17,     30,   "M20x1",       20,     16,  21900, 26600,      750],
  ["WBK25DF",   "BF25",    32,      25,     89,       20,     50, "M25x1.5",       25,     20,  28500, 40500,     1000],
  ["WBK30DF",   "BF30",    40,      30,     89,       25,     60, "M30x1.5",       30,     21,  29200, 43000,     1030],
  ["WBK35DF",   "BF35",    45,      35,     92,       30,     60, "M35x1.5",       35,     22,  31000, 50000,     1180],
  ["WBK40DF",   "BF40",    50,      40,     92,       35,     80, "M40x1.5",       40,     23,  31500, 52000,     1230],
] as const;

// The shaft ends that they take: fits, locknut thread length, keyway, flats and retaining-ring groove.
// prettier-ignore
const ENDS = [
// fixed           by  journal  thread  seat  key   fit  depth  length  flats  length  groove     at  width
  ["BK10"   ,   "THK",    "h7",     16, "h7",   2, "N9",   1.2,     11,   7.5,     11,    7.6,   7.9,   0.9],
  ["BK12"   ,   "THK",    "h7",     14, "h7",   3, "N9",   1.8,     12,   9.5,     12,    9.6,  9.15,  1.15],
  ["BK15"   ,   "THK",    "h7",     12, "h7",   4, "N9",   2.5,     16,  11.3,     16,   14.3, 10.15,  1.15],
  ["BK17"   ,   "THK",    "h7",     17, "h7",   5, "N9",     3,     21,  14.3,     21,   16.2, 13.15,  1.15],
  ["BK20"   ,   "THK",    "h7",     15, "h7",   5, "N9",     3,     21,    16,     21,     19, 13.35,  1.35],
  ["BK25"   ,   "THK",    "h7",     18, "h7",   6, "N9",   3.5,     25,    19,     25,   23.9, 16.35,  1.35],
  ["BK30"   ,   "THK",    "h7",     25, "h7",   8, "N9",     4,     32,  23.5,     32,   28.6, 17.75,  1.75],
  ["BK35"   ,   "THK",    "h7",     28, "h7",   8, "N9",     4,     40,  28.5,     40,     33, 18.75,  1.75],
  ["BK40"   ,   "THK",    "h7",     35, "h7",  10, "N9",     5,     45,    33,     45,     38, 19.95,  1.95],
  ["FK10"   ,   "THK",    "h7",     11, "h7",   2, "N9",   1.2,     11,   7.5,     11,    7.6,   7.9,   0.9],
  ["FK12"   ,   "THK",    "h7",     11, "h7",   3, "N9",   1.8,     12,   9.5,     12,    9.6,  9.15,  1.15],
  ["FK15"   ,   "THK",    "h7",     13, "h7",   4, "N9",   2.5,     16,  11.3,     16,   14.3, 10.15,  1.15],
  ["FK20"   ,   "THK",    "h7",     17, "h7",   5, "N9",     3,     21,    16,     21,     19, 15.35,  1.35],
  ["FK25"   ,   "THK",    "h7",     20, "h7",   6, "N9",   3.5,     25,    19,     25,   23.9, 16.35,  1.35],
  ["FK30"   ,   "THK",    "h7",     25, "h7",   8, "N9",     4,     32,  23.5,     32,   28.6, 17.75,  1.75],
  ["WBK15DF", "HIWIN",    "h6",     23, "j6",   4, "P9",   2.5,     16,  null,   null,   14.3, 10.15,  1.15],
  ["WBK17DF", "HIWIN",    "h6",     23, "j6",   5, "P9",     3,     20,  null,   null,   16.2, 13.15,  1.15],
  ["WBK20DF", "HIWIN",    "h6",     23, "j6",   5, "P9",     3,     20,  null,   null,     19, 13.35,  1.35],
  ["WBK25DF", "HIWIN",    "h6",     26, "j6",   6, "P9",   3.5,     36,  null,   null,   23.9, 16.35,  1.35],
  ["WBK30DF", "HIWIN",    "h6",     26, "j6",   8, "P9",     4,     45,  null,   null,   28.6, 17.75,  1.75],
  ["WBK35DF", "HIWIN",    "h6",     30, "j6",   8, "P9",     4,     45,  null,   null,     33, 18.75,  1.75],
  ["WBK40DF", "HIWIN",    "h6",     30, "k6",  10, "P9",     5,     56,  null,   null,     38, 19.95,  1.95],
] as const;

function endsOf(fixedUnit: string): EndDetails {
  const row = ENDS.find(([code]) => code === fixedUnit);
  if (!row) throw new Error(`${fixedUnit} has no shaft ends.`);
  return {
    figuresBy: row[1],
    journalFit: row[2],
    locknutThreadLengthMm: row[3],
    couplingFit: row[4],
    keyWidthMm: row[5],
    keyFit: row[6],
    keyDepthMm: row[7],
    keyLengthMm: row[8],
    flatAcrossMm: row[9],
    flatLengthMm: row[10],
    grooveDiameterMm: row[11],
    groovePositionMm: row[12],
    grooveWidthMm: row[13],
    chamferMm: null,
  };
}

export const SUPPORT_UNITS: SupportUnit[] = UNITS.map((row) => ({
  fixedUnit: row[0],
  floatingUnit: row[1],
  largestScrewMm: row[2],
  fixedJournalMm: row[3],
  journalLengthMm: row[4],
  couplingDiameterMm: row[5],
  couplingLengthMm: row[6],
  locknutThread: row[7],
  floatingJournalMm: row[8],
  floatingLengthMm: row[9],
  dynamicRatingN: row[10],
  loadLimitN: row[11],
  rigidityNPerUm: row[12],
  ...endsOf(row[0]),
}));
