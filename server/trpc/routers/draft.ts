import { addBuiltIn, missingBuiltIn } from "../../catalog/built-in";
import { discardDraft, discardInput, undoRow, undoRowInput } from "../../catalog/discard";
import { gridRowsInput, listGridRows } from "../../catalog/grid-rows";
import { readProgress, withProgress } from "../../catalog/progress";
import { publishDraft, publishInput } from "../../catalog/publish";
import { reviewDraft, reviewInput } from "../../catalog/review";
import { saveRows, saveRowsInput } from "../../catalog/save-rows";
import { adminProcedure, router } from "../procedures";

export const draftRouter = router({
  rows: adminProcedure.input(gridRowsInput).query(({ ctx, input }) => listGridRows(ctx, input)),
  save: adminProcedure.input(saveRowsInput).mutation(({ ctx, input }) => saveRows(ctx, input)),
  missingBuiltIn: adminProcedure.query(({ ctx }) => missingBuiltIn(ctx)),
  addBuiltIn: adminProcedure.mutation(({ ctx }) => addBuiltIn(ctx)),
  review: adminProcedure.input(reviewInput).query(({ ctx, input }) => reviewDraft(ctx, input)),
  undo: adminProcedure.input(undoRowInput).mutation(({ ctx, input }) => undoRow(ctx, input)),
  discard: adminProcedure.input(discardInput).mutation(({ ctx, input }) => discardDraft(ctx, input)),
  publish: adminProcedure
    .input(publishInput)
    .mutation(({ ctx, input }) =>
      withProgress(ctx, (editor) => ctx.db.transaction((tx) => publishDraft(tx, editor, input))),
    ),
  progress: adminProcedure.query(({ ctx }) => readProgress(ctx)),
});
