import { connection } from "next/server";
import { environment } from "@/server/runtime/environment";
import { describeProcedures } from "@/server/trpc/openapi";
import { appRouter } from "@/server/trpc/router";

let description: string | undefined;

export async function GET(): Promise<Response> {
  // The public address is not known at build time.
  await connection();
  description ??= JSON.stringify(describeProcedures(appRouter, environment().APP_URL));
  return new Response(description, { headers: { "content-type": "application/json", "cache-control": "no-store" } });
}
