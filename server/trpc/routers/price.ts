import { listInput } from "@/lib/paging";
import { choiceSchema } from "@/lib/sheet/choice";
import { compareInput, compareVersions } from "../../catalog/compare";
import { listVersions } from "../../catalog/history";
import { rollBack, rollBackInput } from "../../catalog/roll-back";
import { addMissingPrices } from "../../prices/add-missing";
import { estimatePrice } from "../../prices/estimate";
import { raiseInput, raisePrices } from "../../prices/raise";
import { adminProcedure, publicProcedure, router } from "../procedures";

export const priceRouter = router({
  estimate: publicProcedure.input(choiceSchema).query(({ ctx, input }) => estimatePrice(ctx, input)),
  addMissing: adminProcedure.mutation(({ ctx }) => addMissingPrices(ctx)),
  raise: adminProcedure.input(raiseInput).mutation(({ ctx, input }) => raisePrices(ctx, input)),
  history: adminProcedure.input(listInput).query(({ ctx, input }) => listVersions(ctx, "prices", input)),
  compare: adminProcedure.input(compareInput).query(({ ctx, input }) => compareVersions(ctx, "prices", input)),
  rollBack: adminProcedure.input(rollBackInput).mutation(({ ctx, input }) => rollBack(ctx, "prices", input)),
});
