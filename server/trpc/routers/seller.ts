import { listInput } from "@/lib/input/paging";
import { listOutbox, readMailStatus, retryMail } from "../../mail/outbox";
import { mailFolder } from "../../mail/transport";
import { readBrand } from "../../seller/brand";
import { logoInput, readLogo, setLogo } from "../../seller/logo";
import { legalTextInput, lookInput, readLegalText } from "../../seller/look";
import { readSeller } from "../../seller/settings";
import { sellerInput, updateSeller } from "../../seller/update";
import { adminProcedure, publicProcedure, router } from "../procedures";

export const sellerRouter = router({
  brand: publicProcedure.query(async ({ ctx }) => ({ ...(await readBrand(ctx.db)), sendsMail: mailFolder() === null })),
  logo: publicProcedure.query(({ ctx }) => readLogo(ctx)),
  legalText: publicProcedure.input(legalTextInput).query(({ ctx, input }) => readLegalText(ctx, input)),
  get: adminProcedure.query(({ ctx }) => readSeller(ctx.db)),
  update: adminProcedure.input(sellerInput).mutation(({ ctx, input }) => updateSeller(ctx, input)),
  updateLook: adminProcedure.input(lookInput).mutation(({ ctx, input }) => updateSeller(ctx, input)),
  setLogo: adminProcedure.input(logoInput).mutation(({ ctx, input }) => setLogo(ctx, input)),
  mailStatus: adminProcedure.query(({ ctx }) => readMailStatus(ctx)),
  outbox: adminProcedure.input(listInput.prefault({})).query(({ ctx, input }) => listOutbox(ctx, input)),
  retryMail: adminProcedure.mutation(({ ctx }) => retryMail(ctx)),
});
