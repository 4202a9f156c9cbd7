import type { Database } from "@/db/client";
import type { Role } from "@/lib/accounts/roles";
import type { Locale } from "@/lib/i18n";

/** The signed-in user, as the database has them now. */
export interface Actor<R extends Role = Role> {
  id: string;
  sessionId: string;
  name: string;
  email: string;
  emailVerified: boolean;
  role: R;
}

/** What a use case is given. The narrower contexts below can be had only from a procedure that checked the role. */
export interface Context {
  db: Database;
  now: Date;
  locale: Locale;
  clientAddress: string;
  /** Reads the session at the first call, so that public procedures do not pay for it. */
  currentActor: () => Promise<Actor | null>;
}

export interface UserContext<R extends Role = Role> extends Context {
  actor: Actor<R>;
}
export type StaffContext = UserContext<"sales" | "admin">;
export type AdminContext = UserContext<"admin">;
