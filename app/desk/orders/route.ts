import type { ApiInput } from "@/server/trpc/router";
import { fileResponse } from "../../_lib/file-response";

export function GET(request: Request): Promise<Response> {
  // The procedure checks it.
  const input = Object.fromEntries(new URL(request.url).searchParams) as ApiInput["quote"]["exportOrders"];
  return fileResponse(request, (api) => api.quote.exportOrders(input));
}
