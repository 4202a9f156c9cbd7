import workerpool from "workerpool";
import { Refusal } from "../../request/refusal";
import { readSheets } from "./read";
import { writeSheet } from "./write";

/** Only plain values reach the server, so a limit that was passed is returned, and any other fault is damage. */
function read(...args: Parameters<typeof readSheets>): ReturnType<typeof readSheets> | { tooLarge: string } | null {
  try {
    return readSheets(...args);
  } catch (error) {
    return error instanceof Refusal ? { tooLarge: error.message } : null;
  }
}

const JOBS = { read, write: writeSheet };
export type Jobs = typeof JOBS;

workerpool.worker(JOBS);
