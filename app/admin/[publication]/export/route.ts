import { fileResponse } from "@/app/_lib/file-response";
import type { ApiInput } from "@/server/trpc/router";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ publication: string }> },
): Promise<Response> {
  const query = new URL(request.url).searchParams;
  const table = (await params).publication === "prices" ? "prices" : (query.get("table") ?? "nuts");
  const input = { table, format: query.get("format") ?? "xlsx" } as ApiInput["table"]["export"];
  return fileResponse(request, (api) => api.table.export(input));
}
