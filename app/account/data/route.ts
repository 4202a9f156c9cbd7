import { fileResponse } from "../../_lib/file-response";

export function GET(request: Request): Promise<Response> {
  return fileResponse(request, (api) => api.account.exportData());
}
