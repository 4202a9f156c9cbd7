import { partSchema } from "@/lib/quote/part";
import { listSupportUnits, supportUnitsInput } from "../../quotes/parts";
import { readPartSheet } from "../../quotes/requested-lines";
import { publicProcedure, router } from "../procedures";

export const partRouter = router({
  sheet: publicProcedure.input(partSchema).query(({ ctx, input }) => readPartSheet(ctx, input)),
  supportUnits: publicProcedure
    .input(supportUnitsInput.prefault({}))
    .query(({ ctx, input }) => listSupportUnits(ctx, input)),
});
