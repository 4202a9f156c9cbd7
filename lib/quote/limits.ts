import type { Range } from "../input/range";

// Together with the number of tax lines, these keep every total an exact integer in floating point.
export const MAX_LINES = 50;
export const MAX_FREE_LINES = 20;
export const QUANTITY: Range = { min: 1, max: 10_000, integer: true };
export const UNIT_PRICE_CENTS: Range = { min: 0, max: 1_000_000_000, integer: true };

export { DISCOUNT_PERCENT } from "../customers/model";
export const LEAD_TIME_DAYS: Range = { min: 0, max: 999, integer: true };
export const MAX_MESSAGE_LENGTH = 4000;
export const MAX_MESSAGES = 500;
export const MAX_PURCHASE_ORDER_LENGTH = 100;
/** A proposal is about to expire from so many days before its last. */
export const EXPIRING_DAYS = 3;
export const MAX_EXPORTED_QUOTES = 50_000;
