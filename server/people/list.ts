import { and, desc, eq } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { containsText } from "@/db/search";
import { type Role, ROLES } from "@/lib/accounts/roles";
import { listInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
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
}

/** Newest first. */
export async function listPeople({ db }: AdminContext, input: z.output<typeof listPeopleInput>): Promise<Page<Person>> {
  const rows = await db
    .select()
    .from(users)
    .where(
      and(input.role && eq(users.role, input.role), containsText(input.search, users.name, users.email, users.company)),
    )
    .orderBy(desc(users.createdAt), users.id)
    .limit(pageWindow(input.page).limit)
    .offset(pageWindow(input.page).offset);
  const people = rows.map(({ id, name, email, company, role, emailVerifiedAt, disabledAt }) => ({
    id,
    name,
    email,
    company,
    role,
    emailVerified: emailVerifiedAt !== null,
    disabled: disabledAt !== null,
  }));
  return toPage(people, input.page);
}
