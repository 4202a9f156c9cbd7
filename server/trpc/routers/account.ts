import { newUserInput } from "../../accounts/create-user";
import { profileInput, readMe, updateProfile } from "../../accounts/profile";
import { signUp } from "../../accounts/sign-up";
import { publicProcedure, router, userProcedure } from "../procedures";

export const accountRouter = router({
  me: publicProcedure.query(({ ctx }) => readMe(ctx)),
  signUp: publicProcedure.input(newUserInput).mutation(({ ctx, input }) => signUp(ctx, input)),
  updateProfile: userProcedure.input(profileInput).mutation(({ ctx, input }) => updateProfile(ctx, input)),
});
