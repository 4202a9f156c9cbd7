import { listInput } from "@/lib/input/paging";
import {
  changeRole,
  changeRoleInput,
  personInput,
  setDisabled,
  setDisabledInput,
  signPersonOut,
} from "../../people/access";
import { invitationInput, invite, inviteInput, listInvitations, revokeInvitation } from "../../people/invitations";
import { listPeople, listPeopleInput } from "../../people/list";
import { adminProcedure, router } from "../procedures";

export const peopleRouter = router({
  list: adminProcedure.input(listPeopleInput.prefault({})).query(({ ctx, input }) => listPeople(ctx, input)),
  changeRole: adminProcedure.input(changeRoleInput).mutation(({ ctx, input }) => changeRole(ctx, input)),
  setDisabled: adminProcedure.input(setDisabledInput).mutation(({ ctx, input }) => setDisabled(ctx, input)),
  signOut: adminProcedure.input(personInput).mutation(({ ctx, input }) => signPersonOut(ctx, input)),
  invitations: adminProcedure.input(listInput.prefault({})).query(({ ctx, input }) => listInvitations(ctx, input)),
  invite: adminProcedure.input(inviteInput).mutation(({ ctx, input }) => invite(ctx, input)),
  revokeInvitation: adminProcedure.input(invitationInput).mutation(({ ctx, input }) => revokeInvitation(ctx, input)),
});
