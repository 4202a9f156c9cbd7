import { fileResponse } from "../../../_lib/file-response";

export function GET(request: Request): Promise<Response> {
  const month = new URL(request.url).searchParams.get("month") ?? undefined;
  return fileResponse(request, (api) => api.desk.exportMonth({ month }));
}
