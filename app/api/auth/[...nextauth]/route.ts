import type { NextRequest } from "next/server";
import { auth } from "@/server/accounts/auth";
import { environment } from "@/server/runtime/environment";

const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d{1,5})?$/;

/** Next calls every loopback address `localhost`, and a cookie set at 127.0.0.1 does not follow a redirect there. */
function originOf(request: Request): string {
  const app = new URL(environment().APP_URL);
  const host = request.headers.get("host") ?? "";
  const direct = `${app.protocol}//${host}`;
  return LOOPBACK_HOST.test(app.host) && LOOPBACK_HOST.test(host) && URL.canParse(direct) ? direct : app.origin;
}

async function handle(request: NextRequest): Promise<Response> {
  const { method, headers, nextUrl } = request;
  const url = `${originOf(request)}${nextUrl.pathname}${nextUrl.search}`;
  const body = method === "POST" ? await request.text() : undefined;
  // A plain Request, which is all that next-auth reads: a NextRequest would rename the host again.
  const response = await auth.handlers.POST(new Request(url, { method, headers, body }) as NextRequest);
  // It takes a mangled `callbackUrl` for a fault in its own settings.
  const answer = response.status === 500 ? Response.json("Bad request.", { status: 400 }) : response;
  // A copy, as a redirect's headers cannot be changed.
  const copy = new Response(answer.body, answer);
  copy.headers.set("cache-control", "no-store");
  return copy;
}

export { handle as GET, handle as POST };
