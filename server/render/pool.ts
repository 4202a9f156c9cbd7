import { LRUCache } from "lru-cache";
import { isStaff } from "@/lib/accounts/roles";
import { fileTexts } from "@/lib/files/texts";
import type { Context } from "../request/context";
import { callerOf } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { perProcess } from "../runtime/per-process";
import { sha256 } from "../runtime/secrets";
import type { Jobs } from "./jobs";
import { laneOf } from "./lanes";
import { RenderQueue } from "./queue";

const MOST_CACHED_BYTES = 24_000_000;
const ENTRY_BYTES = 200;

/** Keyed by all that a file is made from, so an entry is never stale, and is found only by who could have it made. */
const made = perProcess(
  "renderedFiles",
  () =>
    new LRUCache<string, Buffer>({ maxSize: MOST_CACHED_BYTES, sizeCalculation: ({ length }) => length + ENTRY_BYTES }),
);

const queue = perProcess("renderQueue", () => new RenderQueue((key, file) => made.set(key, file)));

/** Makes a file in a low-priority process of its own, so that requests never wait for it. */
export async function render<Job extends keyof Jobs>(
  job: Job,
  args: Parameters<Jobs[Job]>,
  ctx: Pick<Context, "locale" | "clientAddress" | "currentActor" | "signal">,
): Promise<Buffer> {
  const [actor, caller] = [await ctx.currentActor(), await callerOf(ctx)];
  const key = sha256(JSON.stringify([job, args]));
  const lane = laneOf(job, args, actor !== null && isStaff(actor.role));
  const file = made.get(key) ?? (await queue.order({ key, job, args, lane }, caller, ctx.signal));
  if (!file) throw new Refusal("unavailable", fileTexts[ctx.locale].busy);
  return file;
}

export async function stopRenderers(): Promise<void> {
  queue.stop();
}
