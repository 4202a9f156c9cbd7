import { constants, setPriority } from "node:os";
import workerpool from "workerpool";
import { JOBS } from "./jobs";

setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
workerpool.worker(JOBS);
