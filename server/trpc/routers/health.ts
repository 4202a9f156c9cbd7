import { setTimeout as sleep } from "node:timers/promises";
import { publicProcedure, router } from "../procedures";

const PATIENCE_MS = 5000;

export const healthRouter = router({
  ping: publicProcedure.query(() => "pong" as const),
  /** Whether the database answers. A server takes requests only once it has migrated. */
  database: publicProcedure.query(({ ctx }) =>
    Promise.race([ctx.db.$client`select 1`.then(Boolean, () => false), sleep(PATIENCE_MS, false, { ref: false })]),
  ),
});
