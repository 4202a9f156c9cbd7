import { cadInput, downloadCad } from "../../cad/download";
import { publicProcedure, router } from "../procedures";

export const fileRouter = router({
  cad: publicProcedure.input(cadInput).query(({ ctx, input }) => downloadCad(ctx, input)),
});
