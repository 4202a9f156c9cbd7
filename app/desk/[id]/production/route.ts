import { fileResponse } from "../../../_lib/file-response";

export async function GET(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  const { id } = await params;
  return fileResponse(request, (api) => api.file.production({ id }));
}
