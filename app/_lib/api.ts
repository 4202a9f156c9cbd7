import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { displayFromCookies } from "@/lib/quantities/preferences";
import type { Display } from "@/lib/quantities/units";
import { REQUEST_PATH_HEADER, requestContext } from "@/server/accounts/request-context";
import { isProcedureError } from "@/server/trpc/errors";
import { type Api, type ApiOutput, appRouter } from "@/server/trpc/router";

/** The procedures, called as the user of this request. */
export const api = cache(async (): Promise<Api> =>
  appRouter.createCaller({ ...requestContext(await headers()), onPage: true }),
);

export const getDisplay = cache(async (): Promise<Display> => displayFromCookies((await headers()).get("cookie")));

export const getBrand = cache(async (): Promise<ApiOutput["seller"]["brand"]> => (await api()).seller.brand());

/** The path and query of this request. Never `//host`, which a redirect would take for another site. */
export async function currentPath(): Promise<string> {
  return ((await headers()).get(REQUEST_PATH_HEADER) ?? "").replace(/^[/\\]*/, "/");
}

/** Sends the visitor to sign in or up, and afterwards back to this very address. */
export async function redirectThrough(page: "/sign-in" | "/sign-up"): Promise<never> {
  redirect(`${page}?${new URLSearchParams({ next: await currentPath() })}`);
}

/** Reads what a page shows. A visitor is sent to sign in; what is missing or not theirs to see is "not found". */
export async function load<T>(read: (procedures: Api) => Promise<T>): Promise<T> {
  try {
    return await read(await api());
  } catch (error) {
    if (!isProcedureError(error)) throw error;
    if (error.code === "UNAUTHORIZED") return redirectThrough("/sign-in");
    if ("secondFactor" in error.fieldErrors) redirect("/account/security");
    if (["NOT_FOUND", "FORBIDDEN", "BAD_REQUEST"].includes(error.code)) notFound();
    throw error;
  }
}
