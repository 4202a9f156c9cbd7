import { listInput } from "@/lib/input/paging";
import { listAudit } from "../../audit/list";
import { adminProcedure, router } from "../procedures";

export const auditRouter = router({
  list: adminProcedure.input(listInput.prefault({})).query(({ ctx, input }) => listAudit(ctx, input)),
});
