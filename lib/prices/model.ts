/** The prices of one item in centavos. Null is "no price", which never reads as free. */
export interface Price {
  /** A nut's code, a shaft's (see `shaftCode`), or a support unit's, such as `BK12` or `BF12`. */
  code: string;
  /** The codes that the row had before it followed its nut's rename. */
  formerCodes: string[];
  /** The nut or the support unit itself. A shaft has no use for it, nor a support unit for the prices below. */
  priceCents: number | null;
  /** A metre of the shaft, by grade. On a nut's row, this and the ends are exceptions to its shaft's row. */
  shaftC7PerMCents: number | null;
  shaftC5PerMCents: number | null;
  shaftC3PerMCents: number | null;
  /** Machining one end of that shaft for a fixed or a floating support. */
  fixedEndCents: number | null;
  supportedEndCents: number | null;
  leadTimeDays: number | null;
  /** What the seller's ERP calls the item, where that is not its code. For a shaft, this is of grade C7. */
  erpCode: string | null;
  erpCodeC5: string | null;
  erpCodeC3: string | null;
}

/** A published price list. Version 0 is the empty one that stands until the first is published. */
export interface PriceList {
  version: number;
  prices: Price[];
}
