import { Readable } from "node:stream";
import { streamBackup } from "@/server/setup/backup";
import { download, procedureResponse } from "../../../../_lib/file-response";

export function GET(request: Request): Promise<Response> {
  return procedureResponse(request, async (api) => {
    await api.backup.begin();
    const filename = `fuso-${new Date().toISOString().slice(0, 10)}.backup`;
    return download(Readable.toWeb(streamBackup()) as ReadableStream, "application/octet-stream", filename);
  });
}
