import { acceptInvitation, acceptInvitationInput, readInvitation } from "../../accounts/accept-invitation";
import { changePassword, changePasswordInput } from "../../accounts/change-password";
import { newUserInput } from "../../accounts/create-user";
import { checkFirstAdminLink, createFirstAdmin, firstAdminInput } from "../../accounts/first-admin";
import { profileInput, readMe, updateProfile } from "../../accounts/profile";
import {
  readReset,
  requestReset,
  requestResetInput,
  resetPassword,
  resetPasswordInput,
} from "../../accounts/reset-password";
import { endSessions } from "../../accounts/sessions";
import { signUp } from "../../accounts/sign-up";
import { tokenInput } from "../../accounts/tokens";
import { resendVerification, verifyEmail } from "../../accounts/verify-email";
import { deleteAccount, deleteAccountInput } from "../../privacy/delete-account";
import { exportMyData } from "../../privacy/export-data";
import { publicProcedure, router, userProcedure } from "../procedures";

export const accountRouter = router({
  me: publicProcedure.query(({ ctx }) => readMe(ctx)),
  signUp: publicProcedure.input(newUserInput).mutation(({ ctx, input }) => signUp(ctx, input)),
  requestReset: publicProcedure.input(requestResetInput).mutation(({ ctx, input }) => requestReset(ctx, input)),
  resetLink: publicProcedure.input(tokenInput).query(({ ctx, input }) => readReset(ctx, input.token)),
  resetPassword: publicProcedure.input(resetPasswordInput).mutation(({ ctx, input }) => resetPassword(ctx, input)),
  invitationLink: publicProcedure.input(tokenInput).query(({ ctx, input }) => readInvitation(ctx, input.token)),
  acceptInvitation: publicProcedure
    .input(acceptInvitationInput)
    .mutation(({ ctx, input }) => acceptInvitation(ctx, input)),
  firstAdminLink: publicProcedure.input(tokenInput).query(({ ctx, input }) => checkFirstAdminLink(ctx, input.token)),
  createFirstAdmin: publicProcedure.input(firstAdminInput).mutation(({ ctx, input }) => createFirstAdmin(ctx, input)),

  verifyEmail: userProcedure.input(tokenInput).mutation(({ ctx, input }) => verifyEmail(ctx, input)),
  resendVerification: userProcedure.mutation(({ ctx }) => resendVerification(ctx)),
  updateProfile: userProcedure.input(profileInput).mutation(({ ctx, input }) => updateProfile(ctx, input)),
  changePassword: userProcedure.input(changePasswordInput).mutation(({ ctx, input }) => changePassword(ctx, input)),
  signOutEverywhere: userProcedure.mutation(({ ctx }) => endSessions(ctx.db, ctx.actor.id)),
  exportData: userProcedure.query(({ ctx }) => exportMyData(ctx)),
  delete: userProcedure.input(deleteAccountInput).mutation(({ ctx, input }) => deleteAccount(ctx, input)),
});
