import type { Localized } from "../i18n";

export const NUT_SHAPES = ["flanged", "threadedFlange", "keyway", "doubleFlanged", "doubleKeyway"] as const;
export type NutShape = (typeof NUT_SHAPES)[number];

export interface Manufacturer {
  name: string;
  materials: Localized;
  lubrication: Localized;
  /** Hours between greasings. */
  relubricationMinH: number | null;
  relubricationMaxH: number | null;
  minTemperatureC: number | null;
  maxTemperatureC: number | null;
  /** Largest axial backlash of a nut without preload, by nominal diameter. Empty where none is stated. */
  backlash: { fromDiameterMm: number; toDiameterMm: number; backlashMm: number }[];
  /** Largest root diameter × rpm. */
  dnLimitRolled: number;
  dnLimitGround: number;
  /** None of its nuts is offered. */
  retired: boolean;
}

export interface Series {
  code: string;
  manufacturer: string;
  shape: NutShape;
  /** Share of the dynamic rating; 0 for a series without preload. */
  preloadPercent: number;
  description: Localized;
  /** The longest shaft that is made for it. */
  longestShaftMm: number | null;
  /** None of its nuts is offered. */
  retired: boolean;
}

/** Drawing dimensions in mm, or a thread's name. One that the nut lacks, or its catalog omits, is null. */
export interface NutDimensions {
  /** Body diameter. */
  D: number | null;
  /** Length as printed: of one nut of the two where the shape is `doubleKeyway`. */
  L: number | null;
  /** Flange diameter. */
  A: number | null;
  /** Bolt circle. */
  W: number | null;
  /** Lubrication port thread, such as `M6x1`. */
  Q: string | null;
  /** Flange thickness. */
  T: number | null;
  /** Bolt hole diameter. */
  X: number | null;
  /** Counterbore diameter and depth. */
  Y: number | null;
  Z: number | null;
  /** Width across the flange's flats, and half of it. */
  H: number | null;
  G: number | null;
  boltCount: number | null;
  /** Every hole's angle from the flange's long axis, such as `30; 150; 210; 330`. */
  boltPattern: string | null;
  /** The lubrication port's angle from that axis, on the flange's rim. */
  portAngleDeg: number | null;
  /** The thread on which a `threadedFlange` nut takes its flange. */
  flangeThread: string | null;
  flangeThreadLengthMm: number | null;
  keywayLengthMm: number | null;
  keywayWidthMm: number | null;
  keywayDepthMm: number | null;
  /** The preload spacer between the two nuts of a `doubleKeyway` pair. */
  spacerMm: number | null;
}

export interface Nut {
  code: string;
  /** Codes under which it was published before, the latest first. They still find it, and its price. */
  formerCodes: string[];
  manufacturer: string;
  series: string;
  nominalDiameterMm: number;
  leadMm: number;
  rootDiameterMm: number;
  pitchDiameterMm: number | null;
  ballDiameterMm: number | null;
  dynamicRatingN: number;
  staticRatingN: number;
  /** Kc, as catalogs print it: under 30 % of the dynamic rating, or a preload of 10 %. */
  rigidityNPerUm: number | null;
  /** Loaded turns or circuits as printed, such as `2.5x2`. */
  circuits: string | null;
  shaftModel: string | null;
  dimensions: NutDimensions;
  /** Printed columns that have no field above, under the catalog's own letters, such as Bressane's `d1` or `D7`. */
  otherColumns: Record<string, string>;
  /** A corrected misprint with its printed value, or another remark. */
  note: Localized | null;
  /** A figure kept as printed that looks wrong. It shows in reports until an admin clears it. */
  doubt: Localized | null;
  /** No longer offered, but still found by its code. */
  retired: boolean;
}

/** What a shop needs to machine a unit's shaft ends. A catalog may lack any of it. */
export interface EndDetails {
  /** The maker whose figures these are: makers differ. */
  figuresBy: string | null;
  journalFit: string | null;
  locknutThreadLengthMm: number | null;
  couplingFit: string | null;
  keyWidthMm: number | null;
  keyFit: string | null;
  keyDepthMm: number | null;
  keyLengthMm: number | null;
  flatAcrossMm: number | null;
  flatLengthMm: number | null;
  grooveDiameterMm: number | null;
  /** From the shoulder to the groove's far wall. */
  groovePositionMm: number | null;
  grooveWidthMm: number | null;
  chamferMm: number | null;
}

/** A fixed and a floating support unit, with the shaft ends that they take. */
export interface SupportUnit extends EndDetails {
  fixedUnit: string;
  floatingUnit: string;
  largestScrewMm: number;
  fixedJournalMm: number;
  journalLengthMm: number;
  couplingDiameterMm: number;
  couplingLengthMm: number;
  locknutThread: string;
  floatingJournalMm: number;
  floatingLengthMm: number;
  dynamicRatingN: number;
  loadLimitN: number;
  rigidityNPerUm: number;
}

export interface CatalogContent {
  manufacturers: Manufacturer[];
  series: Series[];
  nuts: Nut[];
  supportUnits: SupportUnit[];
}

/** A published version. It never changes, so it may be cached, and indexed by identity. */
export interface Catalog extends CatalogContent {
  version: number;
}

export const NO_DIMENSIONS: NutDimensions = {
  D: null,
  L: null,
  A: null,
  W: null,
  Q: null,
  T: null,
  X: null,
  Y: null,
  Z: null,
  H: null,
  G: null,
  boltCount: null,
  boltPattern: null,
  portAngleDeg: null,
  flangeThread: null,
  flangeThreadLengthMm: null,
  keywayLengthMm: null,
  keywayWidthMm: null,
  keywayDepthMm: null,
  spacerMm: null,
};
