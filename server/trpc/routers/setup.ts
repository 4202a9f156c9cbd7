import { identityInput } from "../../accounts/confirm-password";
import { allowBackup, beginBackup, readBackupState } from "../../setup/backup";
import { confirmBrands, listBrands, offerInput, setOffered } from "../../setup/brands";
import { readChecklist } from "../../setup/checklist";
import { sendTestMail } from "../../setup/test-mail";
import { adminProcedure, router } from "../procedures";

export const setupRouter = router({
  checklist: adminProcedure.query(({ ctx }) => readChecklist(ctx)),
  brands: adminProcedure.query(({ ctx }) => listBrands(ctx)),
  setOffered: adminProcedure.input(offerInput).mutation(({ ctx, input }) => setOffered(ctx, input)),
  confirmBrands: adminProcedure.mutation(({ ctx }) => confirmBrands(ctx)),
  sendTestMail: adminProcedure.mutation(({ ctx }) => sendTestMail(ctx)),
});

export const backupRouter = router({
  state: adminProcedure.query(({ ctx }) => readBackupState(ctx)),
  allow: adminProcedure.input(identityInput).mutation(({ ctx, input }) => allowBackup(ctx, input)),
  begin: adminProcedure.mutation(({ ctx }) => beginBackup(ctx)),
});
