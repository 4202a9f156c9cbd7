import { initTRPC } from "@trpc/server";
import { type Role, ROLES } from "@/lib/accounts/roles";
import type { SecurityEvent } from "@/lib/accounts/security-events";
import { accountTexts } from "@/lib/accounts/texts";
import { errorTexts } from "@/lib/i18n/errors.texts";
import type { FieldErrors } from "@/lib/input";
import type { Actor, Context } from "../request/context";
import { callerOf, countUse } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { recordSecurityEvent } from "../request/security-log";
import { isProcedureError, toProcedureError } from "./errors";
import { keyFault } from "./key-limits";

export type Access = "anyone" | "user" | "staff" | "admin";

const trpc = initTRPC
  .context<Context>()
  .meta<{ access: Access }>()
  .create({
    defaultMeta: { access: "anyone" },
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

interface Call {
  ctx: Context;
  path: string;
  type: string;
}

/** Only so many of one caller's, who could otherwise fill the log. */
async function logRefusal({ ctx, path }: Call, kind: SecurityEvent, email = ""): Promise<void> {
  const { excess } = await countUse(ctx, "loggedRefusal", await callerOf(ctx));
  if (excess <= 0) await recordSecurityEvent(ctx.db, ctx, kind, email, path);
}

async function forbidden(call: Call, actor: Actor, message: string, faults?: FieldErrors): Promise<Refusal> {
  await logRefusal(call, "forbidden", actor.email);
  return new Refusal("forbidden", message, faults);
}

async function signedIn(call: Call): Promise<Actor> {
  const { currentActor, locale, sentKey } = call.ctx;
  const actor = await currentActor();
  if (!actor && sentKey) await logRefusal(call, "wrongKey");
  if (!actor) throw new Refusal("unauthenticated", errorTexts[locale].unauthenticated);
  const fault = keyFault(actor, call.path, call.type, locale);
  if (fault) throw await forbidden(call, actor, fault);
  return actor;
}

async function actorIn<R extends Role>(roles: readonly R[], call: Call): Promise<Actor<R>> {
  const { locale } = call.ctx;
  const actor = await signedIn(call);
  const role = roles.find((allowed) => allowed === actor.role);
  if (!role) throw await forbidden(call, actor, errorTexts[locale].forbidden);
  if (!actor.lacksSecondFactor) return { ...actor, role };
  const { secondFactorRequired } = accountTexts[locale];
  throw await forbidden(call, actor, secondFactorRequired, { secondFactor: secondFactorRequired });
}

/** For the little that staff may do before they have the second factor that is required of them. */
export const enrolmentProcedure = publicProcedure
  .meta({ access: "user" })
  .use(async (call) => call.next({ ctx: { actor: await signedIn(call) } }));
export const userProcedure = publicProcedure
  .meta({ access: "user" })
  .use(async (call) => call.next({ ctx: { actor: await actorIn(ROLES, call) } }));
export const staffProcedure = publicProcedure
  .meta({ access: "staff" })
  .use(async (call) => call.next({ ctx: { actor: await actorIn(["sales", "admin"], call) } }));
export const adminProcedure = publicProcedure
  .meta({ access: "admin" })
  .use(async (call) => call.next({ ctx: { actor: await actorIn(["admin"], call) } }));
