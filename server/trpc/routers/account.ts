import { acceptInvitation, acceptInvitationInput, readInvitation } from "../../accounts/accept-invitation";
import { changePassword, changePasswordInput } from "../../accounts/change-password";
import { identityInput } from "../../accounts/confirm-password";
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
import {
  cancelSecondFactor,
  codeInput,
  confirmSecondFactor,
  readSecondFactor,
  removeSecondFactor,
  renewRecoveryCodes,
  startSecondFactor,
} from "../../accounts/second-factor";
import { listSessions, sessionInput, signOut } from "../../accounts/sessions";
import { signUp } from "../../accounts/sign-up";
import { tokenInput } from "../../accounts/tokens";
import { resendVerification, verifyEmail } from "../../accounts/verify-email";
import { changeEmailInput, confirmEmailChange, readEmailChange, requestEmailChange } from "../../privacy/change-email";
import { deleteAccount } from "../../privacy/delete-account";
import { exportMyData } from "../../privacy/export-data";
import { enrolmentProcedure, publicProcedure, router, userProcedure } from "../procedures";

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
  updateProfile: enrolmentProcedure.input(profileInput).mutation(({ ctx, input }) => updateProfile(ctx, input)),
  changePassword: userProcedure.input(changePasswordInput).mutation(({ ctx, input }) => changePassword(ctx, input)),
  changeEmail: userProcedure.input(changeEmailInput).mutation(({ ctx, input }) => requestEmailChange(ctx, input)),
  emailLink: userProcedure.input(tokenInput).query(({ ctx, input }) => readEmailChange(ctx, input.token)),
  confirmEmail: userProcedure.input(tokenInput).mutation(({ ctx, input }) => confirmEmailChange(ctx, input.token)),
  sessions: enrolmentProcedure.query(({ ctx }) => listSessions(ctx)),
  endSession: enrolmentProcedure.input(sessionInput).mutation(({ ctx, input }) => signOut(ctx, input.id)),
  signOutEverywhere: enrolmentProcedure.mutation(({ ctx }) => signOut(ctx)),
  secondFactor: enrolmentProcedure.query(({ ctx }) => readSecondFactor(ctx)),
  startSecondFactor: enrolmentProcedure
    .input(identityInput)
    .mutation(({ ctx, input }) => startSecondFactor(ctx, input)),
  cancelSecondFactor: enrolmentProcedure.mutation(({ ctx }) => cancelSecondFactor(ctx)),
  confirmSecondFactor: enrolmentProcedure
    .input(codeInput)
    .mutation(({ ctx, input }) => confirmSecondFactor(ctx, input.code)),
  renewRecoveryCodes: userProcedure.input(identityInput).mutation(({ ctx, input }) => renewRecoveryCodes(ctx, input)),
  removeSecondFactor: userProcedure.input(identityInput).mutation(({ ctx, input }) => removeSecondFactor(ctx, input)),
  exportData: userProcedure.query(({ ctx }) => exportMyData(ctx)),
  delete: userProcedure.input(identityInput).mutation(({ ctx, input }) => deleteAccount(ctx, input)),
});
