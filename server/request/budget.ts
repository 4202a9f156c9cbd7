import { LRUCache } from "lru-cache";
import { networkOf } from "./network";

export const DEFAULT_SIZING_BUDGET = 100_000;
const REFILL_MS = 10 * 60_000;
const MOST_CALLERS = 20_000;

/** Takes `cost` from a caller's budget and gives 0. Or takes nothing, and gives the seconds until it could. */
export type Spend = (clientAddress: string, cost: number, nowMs?: number) => number;

/**
 * A token bucket for each network, in memory: all of it may be spent at once, and it refills evenly.
 * A size of 0 sets no limit. Past `MOST_CALLERS`, the caller who was seen longest ago starts afresh.
 */
export function createBudget(size: number): Spend {
  const buckets = new LRUCache<string, { left: number; atMs: number }>({ max: MOST_CALLERS });
  return (clientAddress, cost, nowMs = performance.now()) => {
    if (size === 0 || cost === 0) return 0;
    const caller = networkOf(clientAddress);
    const last = buckets.get(caller) ?? { left: size, atMs: nowMs };
    const left = Math.min(size, last.left + ((nowMs - last.atMs) * size) / REFILL_MS) - Math.min(cost, size);
    if (left < 0) return Math.ceil((-left * REFILL_MS) / size / 1000);
    buckets.set(caller, { left, atMs: nowMs });
    return 0;
  };
}
