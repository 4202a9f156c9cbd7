import { router } from "../procedures";

export const tableRouter = router({});
