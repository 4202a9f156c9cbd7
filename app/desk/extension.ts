import { addDays } from "@/lib/i18n/dates";

const SHORTEST_DAYS = 7;

/** The day to extend to: that of a proposal made today, unless this one already holds that long. */
export function extendedDay(validUntil: string, freshValidUntil: string): string {
  return freshValidUntil > validUntil ? freshValidUntil : addDays(validUntil, SHORTEST_DAYS);
}
