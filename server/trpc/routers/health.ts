import { publicProcedure, router } from "../procedures";

export const healthRouter = router({
  ping: publicProcedure.query(() => "pong" as const),
  /** Whether the database answers. A server takes requests only once it has migrated. */
  database: publicProcedure.query(({ ctx }) => ctx.db.$client`select 1`.then(Boolean, () => false)),
});
