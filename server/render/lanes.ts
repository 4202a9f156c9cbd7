import { availableParallelism } from "node:os";
import type { Jobs } from "./jobs";

/** One core is left to the requests. */
const PROCESSES = Math.min(4, Math.max(1, availableParallelism() - 1));
const MOST_LINES_OF_A_SHORT_QUOTE = 5;

/** A short job takes less time than starting a process, so it is finished even if nobody waits for it any more. */
const SHORT = { processes: PROCESSES, idleMs: 5 * 60_000, isInterrupted: false };
const LONG = { processes: Math.ceil(PROCESSES / 2), idleMs: 30_000, isInterrupted: true };

/** Each has processes and a queue of its own: no download holds up a sale, and no long quote a short job. */
export const LANES = {
  desk: { ...SHORT, isForStaff: true },
  deskLong: { ...LONG, isForStaff: true },
  downloads: { ...SHORT, isForStaff: false },
  downloadsLong: { ...LONG, isForStaff: false },
};
export type Lane = keyof typeof LANES;

/** Whether staff need the job to make a sale. */
const SELLS: Record<keyof Jobs, boolean> = {
  quotePdf: true,
  production: true,
  unprintable: true,
  datasheet: false,
  step: false,
};

export function laneOf(job: keyof Jobs, args: unknown[], byStaff: boolean): Lane {
  const lane = byStaff && SELLS[job] ? "desk" : "downloads";
  if (job !== "quotePdf" && job !== "production") return lane;
  const [{ lines }] = args as Parameters<Jobs["quotePdf" | "production"]>;
  return lines.length > MOST_LINES_OF_A_SHORT_QUOTE ? `${lane}Long` : lane;
}
