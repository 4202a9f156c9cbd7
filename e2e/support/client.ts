import type { APIRequestContext } from "@playwright/test";
import { createTRPCClient, httpLink } from "@trpc/client";
import type { AppRouter } from "@/server/trpc/router";

export interface Credentials {
  email: string;
  password: string;
  code?: string;
}

/** Signs in as a program does. A page shares its cookies with `page.request`. */
export async function signInRequest(request: APIRequestContext, user: Credentials, base = "") {
  const { csrfToken } = await (await request.get(`${base}/api/auth/csrf`)).json();
  const form = { csrfToken, email: user.email, password: user.password, ...(user.code && { code: user.code }) };
  const response = await request.post(`${base}/api/auth/callback/credentials`, { form, maxRedirects: 0 });
  const { location = "error" } = response.headers();
  if (location.includes("error")) throw new Error(`${user.email} could not sign in: ${response.status()} ${location}`);
}

/** The API over HTTP with this context's cookies: `apiOf(page.request).configuration.save.mutate(…)`. */
export function apiOf(request: APIRequestContext, base = "") {
  async function send(url, { method, headers, body }) {
    const response = await request.fetch(String(url), { method, headers, data: body });
    return new Response(await response.body(), { status: response.status() });
  }
  return createTRPCClient<AppRouter>({ links: [httpLink({ url: `${base}/api/trpc`, fetch: send })] });
}
