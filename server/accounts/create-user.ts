import { z } from "zod";
import type { Queryable } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { emailSchema, nameSchema } from "@/lib/contact";
import { accountTexts } from "@/lib/texts/account";
import type { Context } from "../context";
import { Refusal } from "../refusal";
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
