import { listInput } from "@/lib/input/paging";
import { compareInput, compareVersions } from "../../catalog/compare";
import { listVersions } from "../../catalog/history";
import { listNuts, listNutsInput } from "../../catalog/published";
import { rollBack, rollBackInput } from "../../catalog/roll-back";
import { impactInput, impactOf } from "../../impact/catalog";
import { adminProcedure, publicProcedure, router } from "../procedures";

export const catalogRouter = router({
  list: publicProcedure.input(listNutsInput).query(({ ctx, input }) => listNuts(ctx, input)),
  history: adminProcedure.input(listInput).query(({ ctx, input }) => listVersions(ctx, "catalog", input)),
  compare: adminProcedure.input(compareInput).query(({ ctx, input }) => compareVersions(ctx, "catalog", input)),
  impact: adminProcedure.input(impactInput).query(({ ctx, input }) => impactOf(ctx, input)),
  rollBack: adminProcedure.input(rollBackInput).mutation(({ ctx, input }) => rollBack(ctx, "catalog", input)),
});
