import { choiceFileResponse } from "@/app/_lib/choice-file";
import { refusedFile } from "@/app/_lib/file-response";
import { fileTexts } from "@/lib/files/texts";
import { displayFromCookies } from "@/lib/quantities/preferences";
import { DEFAULTS } from "@/lib/sizing/limits";

export async function GET(request: Request, route: { params: Promise<{ file: string }> }): Promise<Response> {
  const [, code, ending] = /^(.+)\.(dxf|step)$/i.exec((await route.params).file) ?? [];
  if (!code || !ending) {
    return refusedFile(404, fileTexts[displayFromCookies(request.headers.get("cookie")).locale].cadFormats);
  }
  const params = new URL(request.url).searchParams;
  params.set("nut", code);
  if (!params.has("grade")) params.set("grade", DEFAULTS.grade);
  const format = ending.toLowerCase() === "dxf" ? "dxf" : "step";
  return choiceFileResponse(request, params, (api, choice) => api.file.cad({ choice, format }));
}
