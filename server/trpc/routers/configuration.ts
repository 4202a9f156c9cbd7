import { listInput } from "@/lib/input/paging";
import { deleteConfiguration } from "../../configurations/delete";
import { renameConfiguration, renameInput, updateConfiguration, updateInput } from "../../configurations/edit";
import { getConfiguration } from "../../configurations/get";
import { listConfigurations } from "../../configurations/list";
import { moveConfiguration, moveInput } from "../../configurations/move";
import { idInput } from "../../configurations/owned";
import { duplicateConfiguration, saveConfiguration, saveInput } from "../../configurations/save";
import { shareConfiguration, shareInput, unshareConfiguration } from "../../configurations/share";
import { router, userProcedure } from "../procedures";

export const configurationRouter = router({
  list: userProcedure.input(listInput.prefault({})).query(({ ctx, input }) => listConfigurations(ctx, input)),
  get: userProcedure.input(idInput).query(({ ctx, input }) => getConfiguration(ctx, input)),
  save: userProcedure.input(saveInput).mutation(({ ctx, input }) => saveConfiguration(ctx, input)),
  update: userProcedure.input(updateInput).mutation(({ ctx, input }) => updateConfiguration(ctx, input)),
  rename: userProcedure.input(renameInput).mutation(({ ctx, input }) => renameConfiguration(ctx, input)),
  duplicate: userProcedure.input(idInput).mutation(({ ctx, input }) => duplicateConfiguration(ctx, input)),
  moveToCurrent: userProcedure.input(moveInput).mutation(({ ctx, input }) => moveConfiguration(ctx, input)),
  delete: userProcedure.input(idInput).mutation(({ ctx, input }) => deleteConfiguration(ctx, input)),
  share: userProcedure.input(shareInput).mutation(({ ctx, input }) => shareConfiguration(ctx, input)),
  unshare: userProcedure.input(idInput).mutation(({ ctx, input }) => unshareConfiguration(ctx, input)),
});
