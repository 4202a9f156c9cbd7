import { router } from "../procedures";

export const shareRouter = router({});
