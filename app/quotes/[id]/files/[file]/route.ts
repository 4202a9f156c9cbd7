import { fileResponse } from "../../../../_lib/file-response";

export async function GET(
  request: Request,
  route: { params: Promise<{ id: string; file: string }> },
): Promise<Response> {
  const { id, file } = await route.params;
  return fileResponse(request, (api) => api.quote.attachment({ id, fileId: file }), { isUpload: true });
}
