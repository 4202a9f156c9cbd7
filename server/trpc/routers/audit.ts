import { router } from "../procedures";

export const auditRouter = router({});
