import workerpool from "workerpool";
import { packagePath } from "../runtime/paths";

/** A child process that takes one job at a time. It also ends when its server does, however that goes. */
export interface Renderer {
  /** Null if the process ended before the file was made. */
  run: (job: string, args: unknown[]) => Promise<Buffer | null>;
  end: () => void;
}

export function startRenderer(): Renderer {
  const built = process.env.NODE_ENV === "production";
  const ending = new AbortController();
  const pool = workerpool.pool(packagePath(built ? "dist/render-worker.mjs" : "server/render/worker.ts"), {
    workerType: "process",
    maxWorkers: 1,
    forkOpts: {
      cwd: packagePath(),
      // In a process group of its own, so that a signal to Fuso's does not fail the requests under way.
      detached: true,
      // A low priority holds for the main thread alone, so garbage is collected on it.
      execArgv: ["--single-threaded-gc", "--max-old-space-size=768", ...(built ? [] : ["--import", "tsx"])],
      serialization: "advanced",
      // It holds nothing to save, and in the middle of a job it would not hear a request to stop.
      signal: ending.signal,
      killSignal: "SIGKILL",
    },
  });
  return {
    async run(job, args) {
      try {
        return Buffer.from((await pool.exec(job, args)) as Uint8Array);
      } catch (error) {
        if (error instanceof workerpool.TerminateError) return null;
        throw error;
      }
    },
    end: () => ending.abort(),
  };
}
