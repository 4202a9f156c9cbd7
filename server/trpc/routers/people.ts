import { router } from "../procedures";

export const peopleRouter = router({});
