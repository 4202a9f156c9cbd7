import { listInput } from "@/lib/input/paging";
import { choiceSchema } from "@/lib/sheet/choice";
import { compareInput, compareVersions } from "../../catalog/compare";
import { listVersions } from "../../catalog/history";
import { rollBack, rollBackInput } from "../../catalog/roll-back";
import { addMissingPrices } from "../../prices/add-missing";
import { adjustInput, adjustPrices } from "../../prices/adjust";
import { estimatePrice } from "../../prices/estimate";
import { adminProcedure, publicProcedure, router } from "../procedures";

export const priceRouter = router({
  estimate: publicProcedure.input(choiceSchema).query(({ ctx, input }) => estimatePrice(ctx, input)),
  addMissing: adminProcedure.mutation(({ ctx }) => addMissingPrices(ctx)),
  raise: adminProcedure.input(adjustInput).mutation(({ ctx, input }) => adjustPrices(ctx, input)),
  history: adminProcedure.input(listInput).query(({ ctx, input }) => listVersions(ctx, "prices", input)),
  compare: adminProcedure.input(compareInput).query(({ ctx, input }) => compareVersions(ctx, "prices", input)),
  rollBack: adminProcedure.input(rollBackInput).mutation(({ ctx, input }) => rollBack(ctx, "prices", input)),
});
