import { router } from "../procedures";

export const catalogRouter = router({});
