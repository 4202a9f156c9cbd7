import { router } from "../procedures";

export const configurationRouter = router({});
