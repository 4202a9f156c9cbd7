import { router } from "../procedures";

export const sizingRouter = router({});
