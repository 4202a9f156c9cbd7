import { and, desc, eq } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { secondFactors } from "@/db/schema/security";
import { containsText } from "@/db/search";
import { type Role, ROLES } from "@/lib/accounts/roles";
import { listInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import { confirmedFactorOf } from "../accounts/codes";
import type { AdminContext } from "../request/context";

export const listPeopleInput = listInput.extend({ role: z.enum(ROLES).optional() });

interface Person {
  id: string;
  name: string;
  email: string;
  company: string;
  role: Role;
  emailVerified: boolean;
  disabled: boolean;
  hasSecondFactor: boolean;
}

/** Newest first. */
export async function listPeople({ db }: AdminContext, input: z.output<typeof listPeopleInput>): Promise<Page<Person>> {
  const rows = await db
    .select({ user: users, factorOf: secondFactors.userId })
    .from(users)
    .leftJoin(secondFactors, confirmedFactorOf(users.id))
    .where(
      and(input.role && eq(users.role, input.role), containsText(input.search, users.name, users.email, users.company)),
    )
    .orderBy(desc(users.createdAt), users.id)
    .limit(pageWindow(input.page).limit)
    .offset(pageWindow(input.page).offset);
  const people = rows.map(({ user: { id, name, email, company, role, emailVerifiedAt, disabledAt }, factorOf }) => ({
    id,
    name,
    email,
    company,
    role,
    emailVerified: emailVerifiedAt !== null,
    disabled: disabledAt !== null,
    hasSecondFactor: factorOf !== null,
  }));
  return toPage(people, input.page);
}
