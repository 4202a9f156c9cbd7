import { publicProcedure, router } from "../procedures";

export const healthRouter = router({
  ping: publicProcedure.query(() => "pong" as const),
});
