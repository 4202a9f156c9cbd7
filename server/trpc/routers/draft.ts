import { router } from "../procedures";

export const draftRouter = router({});
