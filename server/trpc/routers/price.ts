import { router } from "../procedures";

export const priceRouter = router({});
