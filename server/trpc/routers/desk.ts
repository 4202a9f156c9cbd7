import { priceItemInput, priceOneItem, suggestInput, suggestItems } from "../../desk/items";
import { router, staffProcedure } from "../procedures";

export const deskRouter = router({
  suggest: staffProcedure.input(suggestInput).query(({ ctx, input }) => suggestItems(ctx, input)),
  priceItem: staffProcedure.input(priceItemInput).query(({ ctx, input }) => priceOneItem(ctx, input)),
});
