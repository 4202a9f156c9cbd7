import { fileResponse } from "../../../_lib/file-response";

export async function GET(request: Request, { params }: { params: Promise<{ token: string }> }): Promise<Response> {
  const { token } = await params;
  return fileResponse(request, (api) => api.quote.pdfByLink({ token }));
}
