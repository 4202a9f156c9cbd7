import { listNuts, listNutsInput } from "../../catalog/list";
import { publicProcedure, router } from "../procedures";

export const catalogRouter = router({
  list: publicProcedure.input(listNutsInput).query(({ ctx, input }) => listNuts(ctx, input)),
});
