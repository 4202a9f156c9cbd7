import type { Database } from "@/db/client";
import { isStaff, type Role } from "@/lib/accounts/roles";
import type { Locale } from "@/lib/i18n";

/** The signed-in user, as the database has them now. */
export interface Actor<R extends Role = Role> {
  id: string;
  sessionId: string;
  name: string;
  email: string;
  emailVerified: boolean;
  role: R;
  /** The admin requires one of them. Until they set it up, they may do nothing else. */
  lacksSecondFactor?: true;
  /** The caller is a program with this user's key, and has no session. */
  apiKey?: { readOnly: boolean };
}

/** What a use case is given. The narrower contexts below can be had only from a procedure that checked the role. */
export interface Context {
  db: Database;
  now: Date;
  locale: Locale;
  clientAddress: string;
  userAgent?: string;
  /** The caller is one of our pages, and so no program that a stricter rule could break. */
  onPage?: boolean;
  /** An API key came with the request, be it valid or not. */
  sentKey?: boolean;
  /** Reads the session at the first call, so that public procedures do not pay for it. */
  currentActor: () => Promise<Actor | null>;
  /** Aborts when the client of a read has gone. A change has none: it is carried through once it was asked for. */
  signal?: AbortSignal;
}

export interface UserContext<R extends Role = Role> extends Context {
  actor: Actor<R>;
}
export type StaffContext = UserContext<"sales" | "admin">;
export type AdminContext = UserContext<"admin">;

/** For a public procedure that shows staff more. */
export async function isStaffCalling({ currentActor }: Context): Promise<boolean> {
  const actor = await currentActor();
  return actor !== null && isStaff(actor.role) && !actor.lacksSecondFactor;
}
