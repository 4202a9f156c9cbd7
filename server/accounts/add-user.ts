import { z } from "zod";
import { ROLES } from "@/lib/accounts/roles";
import { recordAudit } from "../audit/record";
import type { Context } from "../request/context";
import { refuseCommonPassword } from "./common-passwords";
import { createUser, newUserInput } from "./create-user";
import { hashPassword } from "./passwords";
import { revokeLinks } from "./tokens";

export const addUserInput = newUserInput.extend({ role: z.enum(ROLES) });

/** For whoever runs the server, who vouches for the address. Returns the user's id. */
export async function addUser(
  ctx: Pick<Context, "db" | "now" | "locale">,
  { name, email, password, role }: z.output<typeof addUserInput>,
): Promise<string> {
  await refuseCommonPassword(ctx, password, email);
  const passwordHash = await hashPassword(password);
  return ctx.db.transaction(async (tx) => {
    const id = await createUser(tx, ctx, { name, email, passwordHash, role, emailVerifiedAt: ctx.now });
    await revokeLinks(tx, email);
    await recordAudit(tx, ctx, "person.added", email, { role });
    return id;
  });
}
