import { fileResponse } from "../../../../_lib/file-response";

export async function GET(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  const { id } = await params;
  const contactId = new URL(request.url).searchParams.get("contact") ?? undefined;
  return fileResponse(request, (api) => api.customer.exportData({ id, contactId }));
}
