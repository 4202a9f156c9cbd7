import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { requestContext } from "@/server/accounts/request-context";
import { appRouter } from "@/server/trpc/router";

function handle(request: Request): Promise<Response> {
  return fetchRequestHandler({
    endpoint: "/api/trpc",
    req: request,
    router: appRouter,
    responseMeta: () => ({ headers: { "cache-control": "no-store" } }),
    createContext: ({ info }) => ({
      ...requestContext(request.headers),
      signal: info.type === "query" ? request.signal : undefined,
    }),
  });
}

export { handle as GET, handle as POST };
