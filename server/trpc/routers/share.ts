import { idInput } from "../../configurations/owned";
import { getShare, listShares, listSharesInput } from "../../shares/list";
import { recordOpen, tokenInput, viewShare } from "../../shares/read";
import { revokeShare } from "../../shares/revoke";
import { publicProcedure, router, userProcedure } from "../procedures";

export const shareRouter = router({
  view: publicProcedure.input(tokenInput).query(({ ctx, input }) => viewShare(ctx, input)),
  recordOpen: publicProcedure.input(tokenInput).mutation(({ ctx, input }) => recordOpen(ctx, input)),
  list: userProcedure.input(listSharesInput).query(({ ctx, input }) => listShares(ctx, input)),
  get: userProcedure.input(idInput).query(({ ctx, input }) => getShare(ctx, input)),
  revoke: userProcedure.input(idInput).mutation(({ ctx, input }) => revokeShare(ctx, input)),
});
