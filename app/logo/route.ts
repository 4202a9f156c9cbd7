import { fileResponse } from "../_lib/file-response";

export async function GET(request: Request): Promise<Response> {
  const response = await fileResponse(request, (api) => api.seller.logo());
  const isVersioned = new URL(request.url).searchParams.has("v");
  if (response.ok && isVersioned) response.headers.set("cache-control", "public, max-age=31536000, immutable");
  return response;
}
