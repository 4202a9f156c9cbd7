import { and, eq } from "drizzle-orm";
import type { Database, Queryable } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { apiKeys } from "@/db/schema/integrations";
import { secondFactors } from "@/db/schema/security";
import type { Role } from "@/lib/accounts/roles";
import { addKey } from "../accounts/api-keys";
import { hashPassword } from "../accounts/passwords";
import type { Actor } from "../request/context";
import { randomSecret } from "../runtime/secrets";

const PROFILES = {
  customer: {
    name: "Cliente de exemplo",
    company: "Máquinas de Exemplo Ltda.",
    taxId: "EXEMPLO2000143",
    phone: "(11) 0000-0002",
    address: "Avenida de Exemplo, 200\nSão Paulo, SP",
  },
  sales: { name: "Vendas de exemplo" },
  admin: { name: "Admin de exemplo" },
};

type SamplePerson = Actor & { password: string };

/** Gives the role's sample account a new password, since only hashes are kept. It undoes a demotion, a deletion or a second factor. */
export async function samplePerson(db: Queryable, role: Role, now: Date): Promise<SamplePerson> {
  const email = `${role}@example.com`;
  const password = randomSecret().slice(0, 16);
  const access = { role, passwordHash: await hashPassword(password), emailVerifiedAt: now, disabledAt: null };
  const [user] = await db
    .insert(users)
    .values({ email, ...PROFILES[role], ...access })
    .onConflictDoUpdate({ target: users.email, set: access })
    .returning({ id: users.id, name: users.name });
  if (!user) throw new Error("The sample account was not returned.");
  await db.delete(secondFactors).where(eq(secondFactors.userId, user.id));
  return { ...user, email, role, password, emailVerified: true, sessionId: "" };
}

/** Takes the place of the one that the last start printed. */
export async function sampleKey(db: Database, { id, email }: Actor): Promise<string | undefined> {
  const name = "ERP de exemplo";
  await db.delete(apiKeys).where(and(eq(apiKeys.userId, id), eq(apiKeys.name, name)));
  return addKey(db, email, { name, readOnly: true });
}
