import { fileResponse } from "../../../_lib/file-response";
import { revisionOf } from "../../_view/revision-param";

export async function GET(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  const { id } = await params;
  return fileResponse(request, (api) => api.quote.pdf({ id, revision: revisionOf(new URL(request.url).searchParams) }));
}
