import { storedFileResponse } from "@/app/_lib/stored-file";

export async function GET(
  request: Request,
  route: { params: Promise<{ token: string; format: string }> },
): Promise<Response> {
  const { token, format } = await route.params;
  return storedFileResponse(request, format, (api, file) => api.file.shared({ token, ...file }));
}
