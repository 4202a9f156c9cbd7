import { requestContext } from "@/server/accounts/request-context";
import { appRouter } from "@/server/trpc/router";

export async function GET(request: Request): Promise<Response> {
  const healthy = await appRouter.createCaller(requestContext(request.headers)).health.database();
  return Response.json(
    { status: healthy ? "ok" : "database down" },
    { status: healthy ? 200 : 503, headers: { "cache-control": "no-store" } },
  );
}
