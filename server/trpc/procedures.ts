import { initTRPC } from "@trpc/server";
import { type Role, ROLES } from "@/lib/accounts/roles";
import { accountTexts } from "@/lib/accounts/texts";
import { errorTexts } from "@/lib/i18n/errors.texts";
import type { Actor, Context } from "../request/context";
import { countUse } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { recordSecurityEvent } from "../request/security-log";
import { isProcedureError, toProcedureError } from "./errors";

const trpc = initTRPC.context<Context>().create({
  isDev: false,
  errorFormatter: ({ shape, error }) => ({
    ...shape,
    data: { ...shape.data, fieldErrors: isProcedureError(error) ? error.fieldErrors : {} },
  }),
});

export const router = trpc.router;

export const publicProcedure = trpc.procedure.use(async ({ ctx, next }) => {
  const result = await next();
  if (!result.ok) throw toProcedureError(result.error, ctx.locale);
  return result;
});

async function signedIn({ currentActor, locale }: Context): Promise<Actor> {
  const actor = await currentActor();
  if (!actor) throw new Refusal("unauthenticated", errorTexts[locale].unauthenticated);
  return actor;
}

async function actorIn<R extends Role>(roles: readonly R[], ctx: Context, path: string): Promise<Actor<R>> {
  const actor = await signedIn(ctx);
  const role = roles.find((allowed) => allowed === actor.role);
  if (role && !actor.lacksSecondFactor) return { ...actor, role };

  if ((await countUse(ctx, "loggedRefusal", actor.id)).excess <= 0) {
    await recordSecurityEvent(ctx.db, ctx, "forbidden", actor.email, path);
  }
  if (!role) throw new Refusal("forbidden", errorTexts[ctx.locale].forbidden);
  const { secondFactorRequired } = accountTexts[ctx.locale];
  throw new Refusal("forbidden", secondFactorRequired, { secondFactor: secondFactorRequired });
}

/** For the little that staff may do before they have the second factor that is required of them. */
export const enrolmentProcedure = publicProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { actor: await signedIn(ctx) } }),
);
export const userProcedure = publicProcedure.use(async ({ ctx, path, next }) =>
  next({ ctx: { actor: await actorIn(ROLES, ctx, path) } }),
);
export const staffProcedure = publicProcedure.use(async ({ ctx, path, next }) =>
  next({ ctx: { actor: await actorIn(["sales", "admin"], ctx, path) } }),
);
export const adminProcedure = publicProcedure.use(async ({ ctx, path, next }) =>
  next({ ctx: { actor: await actorIn(["admin"], ctx, path) } }),
);
