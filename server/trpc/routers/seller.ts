import { router } from "../procedures";

export const sellerRouter = router({});
