import { listInput } from "@/lib/paging";
import { compareInput, compareVersions } from "../../catalog/compare";
import { listVersions } from "../../catalog/history";
import { rollBack, rollBackInput } from "../../catalog/roll-back";
import { addMissingPrices } from "../../prices/add-missing";
import { raiseInput, raisePrices } from "../../prices/raise";
import { adminProcedure, router } from "../procedures";

export const priceRouter = router({
  addMissing: adminProcedure.mutation(({ ctx }) => addMissingPrices(ctx)),
  raise: adminProcedure.input(raiseInput).mutation(({ ctx, input }) => raisePrices(ctx, input)),
  history: adminProcedure.input(listInput).query(({ ctx, input }) => listVersions(ctx, "prices", input)),
  compare: adminProcedure.input(compareInput).query(({ ctx, input }) => compareVersions(ctx, "prices", input)),
  rollBack: adminProcedure.input(rollBackInput).mutation(({ ctx, input }) => rollBack(ctx, "prices", input)),
});
