import { listInput } from "@/lib/input/paging";
import { readSecurity, updateSecurity, updateSecurityInput } from "../../people/security";
import { listSecurityEvents } from "../../security/events";
import { adminProcedure, router } from "../procedures";

export const securityRouter = router({
  get: adminProcedure.query(({ ctx }) => readSecurity(ctx)),
  update: adminProcedure.input(updateSecurityInput).mutation(({ ctx, input }) => updateSecurity(ctx, input)),
  log: adminProcedure.input(listInput.prefault({})).query(({ ctx, input }) => listSecurityEvents(ctx, input)),
});
