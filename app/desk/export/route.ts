import { fileResponse } from "../../_lib/file-response";
import { filterOf } from "../filter";

export function GET(request: Request): Promise<Response> {
  return fileResponse(request, (api) => api.quote.export(filterOf(new URL(request.url).searchParams)));
}
