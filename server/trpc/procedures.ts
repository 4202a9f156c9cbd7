import { initTRPC } from "@trpc/server";
import { type Role, ROLES } from "@/lib/accounts/roles";
import { errorTexts } from "@/lib/i18n/errors.texts";
import type { Actor, Context } from "../request/context";
import { Refusal } from "../request/refusal";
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

async function actorIn<R extends Role>(roles: readonly R[], { currentActor, locale }: Context): Promise<Actor<R>> {
  const actor = await currentActor();
  if (!actor) throw new Refusal("unauthenticated", errorTexts[locale].unauthenticated);
  const role = roles.find((allowed) => allowed === actor.role);
  if (!role) throw new Refusal("forbidden", errorTexts[locale].forbidden);
  return { ...actor, role };
}

export const userProcedure = publicProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { actor: await actorIn(ROLES, ctx) } }),
);
export const staffProcedure = publicProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { actor: await actorIn(["sales", "admin"], ctx) } }),
);
export const adminProcedure = publicProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { actor: await actorIn(["admin"], ctx) } }),
);
