import { withProgress } from "../../catalog/progress";
import { exportInput, exportTable } from "../../tables/export-table";
import { importInput, importTable } from "../../tables/import-table";
import { previewImport, previewInput } from "../../tables/preview-import";
import { adminProcedure, router } from "../procedures";

export const tableRouter = router({
  // It changes nothing, but a file fits only in the body of a POST.
  preview: adminProcedure
    .input(previewInput)
    .mutation(({ ctx, input }) => withProgress(ctx, (admin) => previewImport(admin, input))),
  import: adminProcedure
    .input(importInput)
    .mutation(({ ctx, input }) => withProgress(ctx, (admin) => importTable(admin, input))),
  export: adminProcedure.input(exportInput).query(({ ctx, input }) => exportTable(ctx, input)),
});
