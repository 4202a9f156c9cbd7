import { browseCatalog, browseInput } from "../../finder/browse";
import { compareInput, compareNuts } from "../../finder/compare";
import { findReplacements, replacementInput } from "../../finder/replacement";
import { publicProcedure, router } from "../procedures";

export const finderRouter = router({
  browse: publicProcedure.input(browseInput).query(({ ctx, input }) => browseCatalog(ctx, input)),
  compare: publicProcedure.input(compareInput).query(({ ctx, input }) => compareNuts(ctx, input)),
  replacement: publicProcedure.input(replacementInput).query(({ ctx, input }) => findReplacements(ctx, input)),
});
