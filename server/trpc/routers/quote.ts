import { router } from "../procedures";

export const quoteRouter = router({});
