import { router } from "../procedures";

export const accountRouter = router({});
