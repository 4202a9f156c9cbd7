import { listInput } from "@/lib/input/paging";
import { priceItemInput, priceOneItem, suggestInput, suggestItems } from "../../desk/items";
import { exportMonth, monthInput, readMonth } from "../../desk/month";
import { phoneOrderInput, readStartingTerms, takePhoneOrder, termsInput } from "../../desk/phone-order";
import { followUpInput, markRead, readToday, setFollowUp } from "../../desk/today";
import { anyConcerned, listConcerned } from "../../impact/concerned";
import { quoteInput } from "../../quotes/find";
import { router, staffProcedure } from "../procedures";

export const deskRouter = router({
  suggest: staffProcedure.input(suggestInput).query(({ ctx, input }) => suggestItems(ctx, input)),
  priceItem: staffProcedure.input(priceItemInput).query(({ ctx, input }) => priceOneItem(ctx, input)),
  terms: staffProcedure.input(termsInput.prefault({})).query(({ ctx, input }) => readStartingTerms(ctx, input)),
  phoneOrder: staffProcedure.input(phoneOrderInput).mutation(({ ctx, input }) => takePhoneOrder(ctx, input)),

  today: staffProcedure.query(({ ctx }) => readToday(ctx)),
  concerned: staffProcedure.input(listInput.prefault({})).query(({ ctx, input }) => listConcerned(ctx, input)),
  anyConcerned: staffProcedure.query(({ ctx }) => anyConcerned(ctx)),
  markRead: staffProcedure.input(quoteInput).mutation(({ ctx, input }) => markRead(ctx, input)),
  followUp: staffProcedure.input(followUpInput).mutation(({ ctx, input }) => setFollowUp(ctx, input)),
  month: staffProcedure.input(monthInput.prefault({})).query(({ ctx, input }) => readMonth(ctx, input)),
  exportMonth: staffProcedure.input(monthInput.prefault({})).query(({ ctx, input }) => exportMonth(ctx, input)),
});
