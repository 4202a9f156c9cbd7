import { z } from "zod";
import type { Queryable } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { accountTexts } from "@/lib/accounts/texts";
import { emailSchema, nameSchema } from "@/lib/input/contact";
import type { Context } from "../request/context";
import { Refusal } from "../request/refusal";
import { newPasswordSchema } from "./passwords";

export const newUserInput = z.object({ name: nameSchema, email: emailSchema, password: newPasswordSchema });
export type NewUser = z.output<typeof newUserInput>;

type Values = Pick<typeof users.$inferInsert, "name" | "email" | "passwordHash" | "role" | "emailVerifiedAt">;

/** Returns the new user's id. */
export async function createUser(tx: Queryable, { locale }: Pick<Context, "locale">, values: Values): Promise<string> {
  const [user] = await tx
    .insert(users)
    .values({ ...values, locale })
    .onConflictDoNothing({ target: users.email })
    .returning({ id: users.id });
  const { emailTaken } = accountTexts[locale];
  if (!user) throw new Refusal("conflict", emailTaken, { email: emailTaken });
  return user.id;
}
