import { eq } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { LOCALES } from "@/lib/i18n";
import { textUpTo } from "@/lib/input";
import { lineUpTo, nameSchema, phoneSchema } from "@/lib/input/contact";
import { taxIdSchema } from "@/lib/input/tax-id";
import type { Actor, Context, UserContext } from "../request/context";

/** Fields that are left out keep their values. */
export const profileInput = z
  .object({
    name: nameSchema,
    company: lineUpTo(200),
    taxId: taxIdSchema,
    phone: phoneSchema,
    address: textUpTo(400),
    locale: z.enum(LOCALES),
  })
  .partial();

type Profile = z.output<typeof profileInput>;
export type Me = Omit<Actor, "sessionId" | "lacksSecondFactor" | "apiKey"> & Required<Profile>;

export async function readMe({ db, currentActor }: Context): Promise<Me | null> {
  const actor = await currentActor();
  if (!actor) return null;
  const { id, name, email, emailVerified, role } = actor;
  const { company, taxId, phone, address, locale } = users;
  const [profile] = await db.select({ company, taxId, phone, address, locale }).from(users).where(eq(users.id, id));
  return profile ? { id, name, email, emailVerified, role, ...profile } : null;
}

export async function updateProfile({ db, actor }: UserContext, profile: Profile): Promise<void> {
  await db
    .update(users)
    .set({ ...profile, name: profile.name ?? actor.name })
    .where(eq(users.id, actor.id));
}
