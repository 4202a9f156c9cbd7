import { storedFileResponse } from "@/app/_lib/stored-file";
import { revisionOf } from "../../../../_view/revision-param";

export async function GET(
  request: Request,
  route: { params: Promise<{ id: string; line: string; format: string }> },
): Promise<Response> {
  const { id, line, format } = await route.params;
  const revision = revisionOf(new URL(request.url).searchParams);
  return storedFileResponse(request, format, (api, file) =>
    api.file.quoteLine({ id, revision, line: Number(line), ...file }),
  );
}
