import { choiceSchema } from "@/lib/sheet/choice";
import { readPricer } from "../../prices/estimate";
import { evaluateInput, evaluateNut, findAlternatives, findRemedies } from "../../sizing/evaluate";
import { browseInput, browseSelection, selectInput, selectNuts } from "../../sizing/select";
import { readSheet } from "../../sizing/sheet";
import { readCaveat } from "../../sizing/today";
import { publicProcedure, router } from "../procedures";

export const sizingRouter = router({
  select: publicProcedure.input(selectInput).query(({ ctx, input }) => selectNuts(ctx, input)),
  browse: publicProcedure.input(browseInput).query(({ ctx, input }) => browseSelection(ctx, input, readPricer)),
  evaluate: publicProcedure.input(evaluateInput).query(({ ctx, input }) => evaluateNut(ctx, input)),
  remedies: publicProcedure.input(evaluateInput).query(({ ctx, input }) => findRemedies(ctx, input)),
  alternatives: publicProcedure.input(evaluateInput).query(({ ctx, input }) => findAlternatives(ctx, input)),
  sheet: publicProcedure.input(choiceSchema).query(({ ctx, input }) => readSheet(ctx, input)),
  caveat: publicProcedure.input(choiceSchema).query(({ ctx, input }) => readCaveat(ctx, input)),
});
