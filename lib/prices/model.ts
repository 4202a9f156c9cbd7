/** The prices of one item in centavos. Null is "no price", which never reads as free. */
export interface Price {
  /** A nut's code, or a support unit's, such as `BK12` or `BF12`. */
  code: string;
  /** The nut or the support unit itself. A support unit has no use for the shaft and end prices. */
  priceCents: number | null;
  /** A metre of the nut's shaft, by grade. */
  shaftC7PerMCents: number | null;
  shaftC5PerMCents: number | null;
  shaftC3PerMCents: number | null;
  /** Machining one end of that shaft for a fixed or a floating support. */
  fixedEndCents: number | null;
  supportedEndCents: number | null;
  leadTimeDays: number | null;
}

/** A published price list. Version 0 is the empty one that stands until the first is published. */
export interface PriceList {
  version: number;
  prices: Price[];
}
