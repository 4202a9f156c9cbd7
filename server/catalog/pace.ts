import { setImmediate } from "node:timers/promises";
import { mapInSteps, type Progress, type Steps } from "@/lib/tables/steps";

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

/** For items that may each search the whole catalog, as a quote's lines do. */
export function mapPaced<Item, Result>(items: readonly Item[], each: (item: Item) => Result): Promise<Result[]> {
  return paced(mapInSteps("checking", items, each, 1));
}
