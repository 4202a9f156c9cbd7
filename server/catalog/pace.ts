import { setImmediate } from "node:timers/promises";
import type { Progress, Steps } from "@/lib/tables/steps";

export type OnProgress = (progress: Progress) => void;

const SLICE_MS = 5;

/** Runs long work in slices, between which other requests are served. */
export async function paced<Result>(steps: Steps<Result>, onProgress?: OnProgress): Promise<Result> {
  const start = performance.now();
  let sliceStart = start;
  let step = steps.next();
  for (; !step.done; step = steps.next()) {
    if (performance.now() - sliceStart < SLICE_MS) continue;
    onProgress?.(step.value);
    await setImmediate();
    sliceStart = performance.now();
  }
  if (sliceStart > start) await setImmediate();
  return step.value;
}
