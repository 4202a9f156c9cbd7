import { type Lane, LANES } from "./lanes";
import { type Renderer, startRenderer } from "./renderer";

const MOST_UNFINISHED_JOBS = 100;
const JOB_TIMEOUT_MS = 120_000;
/** Font caches and the CAD kernel's heap only grow, so a process is replaced after so many jobs, or when idle. */
const JOBS_PER_PROCESS = 200;

/** Null stands for a job that was turned away, dropped, or too slow. */
type Outcome = Buffer | null;

interface Waiter {
  caller: string;
  resolve: (outcome: Outcome) => void;
  reject: (error: unknown) => void;
}

export interface Order {
  /** Equal for orders of the same file. */
  key: string;
  job: string;
  args: unknown[];
  lane: Lane;
}

interface Task extends Order {
  /** Each of a caller's jobs is one round later than their last, and the earliest round goes first. */
  round: number;
  waiters: Set<Waiter>;
  worker?: Worker;
  isRetried?: boolean;
}

interface Worker {
  lane: Lane;
  renderer: Renderer;
  taken: number;
  /** Ends it, when its job or its rest has lasted too long. */
  timer?: NodeJS.Timeout;
}

/** The jobs and the processes. In each lane callers take turns, and those who order the same file share one job. */
export class RenderQueue {
  private readonly tasks = new Map<string, Task>();
  private readonly workers = new Set<Worker>();
  private readonly rounds = new Map<Lane, number>();

  constructor(private readonly onMade: (key: string, file: Buffer) => void) {}

  async order(order: Order, caller: string, signal?: AbortSignal): Promise<Outcome> {
    if (signal?.aborted) return null;
    const { lane } = order;
    const round = this.nextRoundOf(caller, lane);
    const task: Task = this.tasks.get(order.key) ?? { ...order, round, waiters: new Set() };
    if (task.lane === lane) task.round = Math.min(task.round, round);
    else if (LANES[lane].isForStaff && !task.worker) Object.assign(task, { lane, round });
    this.tasks.set(task.key, task);

    let leave = (): void => undefined;
    const outcome = new Promise<Outcome>((resolve, reject) => {
      const waiter = { caller, resolve, reject };
      task.waiters.add(waiter);
      leave = () => this.leave(task, waiter);
    });
    signal?.addEventListener("abort", leave);
    // The last in line is the newest job of whoever has the most, so a full queue is full only to them.
    const last = this.tasksIn(lane).length > MOST_UNFINISHED_JOBS && this.waitingIn(lane).at(-1);
    if (last) this.finish(last, null);
    this.startNext(lane);
    return outcome.finally(() => signal?.removeEventListener("abort", leave));
  }

  stop(): void {
    for (const task of this.tasks.values()) this.finish(task, null);
    for (const worker of this.workers) this.dismiss(worker);
  }

  private tasksIn(lane: Lane): Task[] {
    return [...this.tasks.values()].filter((task) => task.lane === lane);
  }

  private nextRoundOf(caller: string, lane: Lane): number {
    const own = this.tasksIn(lane).filter(({ waiters }) => [...waiters].some((one) => one.caller === caller));
    return Math.max(this.rounds.get(lane) ?? 0, ...own.map(({ round }) => round)) + 1;
  }

  private waitingIn(lane: Lane): Task[] {
    return this.tasksIn(lane)
      .filter(({ worker }) => !worker)
      .sort((a, b) => a.round - b.round);
  }

  private leave(task: Task, waiter: Waiter): void {
    waiter.resolve(null);
    if (!task.waiters.delete(waiter) || task.waiters.size > 0) return;
    if (!task.worker || LANES[task.lane].isInterrupted) this.drop(task);
  }

  private drop(task: Task): void {
    this.finish(task, null);
    if (task.worker) this.dismiss(task.worker);
    this.startNext(task.lane);
  }

  private finish(task: Task, outcome: Outcome | { error: unknown }): void {
    this.tasks.delete(task.key);
    for (const { resolve, reject } of task.waiters) {
      if (outcome && "error" in outcome) reject(outcome.error);
      else resolve(outcome);
    }
    task.waiters.clear();
  }

  private dismiss(worker: Worker): void {
    clearTimeout(worker.timer);
    this.workers.delete(worker);
    worker.renderer.end();
  }

  private freeWorker(lane: Lane): Worker | undefined {
    const workers = [...this.workers].filter((worker) => worker.lane === lane);
    const busy = this.tasksIn(lane).map(({ worker }) => worker);
    const idle = workers.find((worker) => !busy.includes(worker));
    if (idle || workers.length >= LANES[lane].processes) return idle;
    const worker = { lane, renderer: startRenderer(), taken: 0 };
    this.workers.add(worker);
    return worker;
  }

  private startNext(lane: Lane): void {
    for (const task of this.waitingIn(lane)) {
      const worker = this.freeWorker(lane);
      if (!worker) return;
      void this.run(task, worker);
    }
  }

  private async run(task: Task, worker: Worker): Promise<void> {
    this.rounds.set(task.lane, Math.max(this.rounds.get(task.lane) ?? 0, task.round));
    task.worker = worker;
    worker.taken += 1;
    clearTimeout(worker.timer);
    worker.timer = setTimeout(() => this.drop(task), JOB_TIMEOUT_MS);
    const outcome = await worker.renderer.run(task.job, task.args).catch((error: unknown) => ({ error }));
    if (!this.workers.has(worker)) return;

    clearTimeout(worker.timer);
    if (!outcome || worker.taken >= JOBS_PER_PROCESS) this.dismiss(worker);
    else worker.timer = setTimeout(() => this.dismiss(worker), LANES[task.lane].idleMs).unref();

    if (outcome) {
      if (!("error" in outcome)) this.onMade(task.key, outcome);
      this.finish(task, outcome);
    } else if (task.isRetried || task.waiters.size === 0) {
      this.finish(task, { error: new Error(`The render process ended twice on a ${task.job} job.`) });
    } else {
      // The process was killed, perhaps while idle. A new one can still do the job.
      Object.assign(task, { worker: undefined, isRetried: true });
    }
    this.startNext(task.lane);
  }
}
