import { deleteConfiguration } from "../../configurations/delete";
import { duplicateConfiguration } from "../../configurations/duplicate";
import { renameConfiguration, renameInput, updateConfiguration, updateInput } from "../../configurations/edit";
import { idInput } from "../../configurations/owned";
import { saveConfiguration, saveInput } from "../../configurations/save";
import { router, userProcedure } from "../procedures";

export const configurationRouter = router({
  save: userProcedure.input(saveInput).mutation(({ ctx, input }) => saveConfiguration(ctx, input)),
  update: userProcedure.input(updateInput).mutation(({ ctx, input }) => updateConfiguration(ctx, input)),
  rename: userProcedure.input(renameInput).mutation(({ ctx, input }) => renameConfiguration(ctx, input)),
  duplicate: userProcedure.input(idInput).mutation(({ ctx, input }) => duplicateConfiguration(ctx, input)),
  delete: userProcedure.input(idInput).mutation(({ ctx, input }) => deleteConfiguration(ctx, input)),
});
