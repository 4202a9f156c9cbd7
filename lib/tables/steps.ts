export const STAGES = ["opening", "reading", "comparing", "checking", "saving"] as const;

/** How far a stage is, in rows. `total` is 0 where they cannot be counted. */
export interface Progress {
  stage: (typeof STAGES)[number];
  done: number;
  total: number;
}

/** Long work that stops now and then to say how far it is, so that whoever runs it can serve others in between. */
export type Steps<Result> = Generator<Progress, Result, void>;

const ROWS_PER_STEP = 50;

export function* mapInSteps<Item, Result>(
  stage: Progress["stage"],
  items: readonly Item[],
  each: (item: Item) => Result,
  itemsPerStep = ROWS_PER_STEP,
): Steps<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    if (results.length % itemsPerStep === 0) yield { stage, done: results.length, total: items.length };
    results.push(each(item));
  }
  return results;
}

/** For the passes before and after a stage's main one, which would set its count back. */
export function* uncounted<Result>(steps: Steps<Result>): Steps<Result> {
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield { ...step.value, done: 0, total: 0 };
  return step.value;
}

export function atOnce<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
