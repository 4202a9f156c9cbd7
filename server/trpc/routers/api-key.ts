import { listInput } from "@/lib/input/paging";
import { createKey, createKeyInput, keyInput, listKeys, revokeKey } from "../../accounts/api-keys";
import { router, userProcedure } from "../procedures";

export const apiKeyRouter = router({
  list: userProcedure.input(listInput.prefault({})).query(({ ctx, input }) => listKeys(ctx, input)),
  create: userProcedure.input(createKeyInput).mutation(({ ctx, input }) => createKey(ctx, input)),
  revoke: userProcedure.input(keyInput).mutation(({ ctx, input }) => revokeKey(ctx, input.id)),
});
