import { router } from "../procedures";

export const fileRouter = router({});
