import { headers } from "next/headers";
import NextAuth, { CredentialsSignin, type NextAuthConfig } from "next-auth";
import type { JWT } from "next-auth/jwt";
import Credentials from "next-auth/providers/credentials";
import { isDatabaseDown } from "@/db/errors";
import { errorTexts } from "@/lib/i18n/errors.texts";
import { Refusal } from "../request/refusal";
import { database } from "../runtime/database";
import { environment } from "../runtime/environment";
import { log, logFailure } from "../runtime/log";
import { actorOfSession, usesSecureCookies } from "./current-actor";
import { requestContext } from "./request-context";
import { SESSION_LIFE_S, signOut } from "./sessions";
import { signIn } from "./sign-in";

/** Programs read `code` in the address that they are sent to; the sign-in page shows `reason`. */
class SignInRefused extends CredentialsSignin {
  constructor(
    override readonly code: "credentials" | "secondFactor" | "rateLimited" | "unavailable",
    readonly reason: string,
  ) {
    super();
  }
}

/** By shape: pages and routes each load their own copy of the class. */
export function isSignInRefusal(error: unknown): error is SignInRefused {
  return error instanceof Error && "reason" in error && "code" in error;
}

const credentials = Credentials({
  credentials: { email: {}, password: {}, code: {} },
  async authorize(typed, request) {
    const ctx = requestContext(request.headers);
    try {
      return { id: await signIn(ctx, typed) };
    } catch (error) {
      if (error instanceof Refusal) {
        if ("code" in error.fieldErrors) throw new SignInRefused("secondFactor", error.message);
        throw new SignInRefused(error.kind === "rateLimited" ? "rateLimited" : "credentials", error.message);
      }
      logFailure(error, "sign-in failed");
      const texts = errorTexts[ctx.locale];
      throw new SignInRefused("unavailable", isDatabaseDown(error) ? texts.databaseDown : texts.unexpected);
    }
  },
});

/** Null clears the cookie, and so would an exception: while the database is down the token stays as it is. */
async function refreshed(token: JWT): Promise<JWT | null> {
  try {
    const actor = await actorOfSession(database(), String(token.sessionId), new Date());
    return actor && { ...token, name: actor.name, email: actor.email };
  } catch (error) {
    logFailure(error, "session not read");
    return token;
  }
}

function config(): NextAuthConfig {
  return {
    secret: environment().AUTH_SECRET,
    trustHost: true,
    useSecureCookies: usesSecureCookies(),
    providers: [credentials],
    session: { strategy: "jwt", maxAge: SESSION_LIFE_S },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    callbacks: {
      jwt: ({ token, user, trigger }) => (trigger === "signIn" ? { sessionId: user.id } : refreshed(token)),
    },
    events: {
      async signOut(message) {
        if (!("token" in message)) return;
        const ctx = requestContext(await headers());
        const actor = await actorOfSession(ctx.db, String(message.token?.sessionId), ctx.now);
        if (actor) await signOut({ ...ctx, actor }, actor.sessionId);
      },
    },
    logger: {
      // Only the kind: the message for a mangled body quotes it, password and all.
      error: (error) => log.info({ kind: "type" in error ? error.type : error.name }, "authentication refused"),
    },
  };
}

export const auth = NextAuth(config);

/** For a server action: ends this browser's session and clears its cookie. */
export async function signOutHere(): Promise<void> {
  await auth.signOut({ redirect: false, redirectTo: "/" });
}
