import type { SupportUnit } from "@/lib/catalog/model";

// THK's figures for its BK and BF units. Lengths in mm, the axial rating and load limit in N, rigidity in N/µm.
// prettier-ignore
const UNITS = [
// fixed   floating  screw  journal  length  coupling  length    locknut  floating  length  rating  limit  rigidity
  ["BK10",   "BF10",    15,      10,     39,        8,     15,   "M10x1",        8,     10,   6080,  3100,       65],
  ["BK12",   "BF12",    18,      12,     39,       10,     15,   "M12x1",       10,     11,   6660,  3250,       88],
  ["BK15",   "BF15",    20,      15,     40,       12,     20,   "M15x1",       15,     13,   7600,  4000,      100],
  ["BK17",   "BF17",    25,      17,     53,       15,     23,   "M17x1",       17,     16,  13700,  5850,      125],
  ["BK20",   "BF20",    32,      20,     53,       17,     25,   "M20x1",       20,     16,  12700,  7550,      140],
  ["BK25",   "BF25",    36,      25,     65,       20,     30, "M25x1.5",       25,     20,  20200, 11500,      190],
  ["BK30",   "BF30",    40,      30,     72,       25,     38, "M30x1.5",       30,     21,  28000, 16300,      195],
  ["BK35",   "BF35",    45,      35,     83,       30,     45, "M35x1.5",       35,     22,  37200, 21900,      255],
  ["BK40",   "BF40",    55,      40,     98,       35,     50, "M40x1.5",       40,     23,  44100, 27100,      270],
] as const;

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
}));
