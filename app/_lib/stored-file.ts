import { type ServedFile, SHEET_FILE_FORMATS, type SheetFileFormat } from "@/lib/files/served-file";
import { fileTexts } from "@/lib/files/texts";
import { displayFromCookies } from "@/lib/quantities/preferences";
import type { Api } from "@/server/trpc/router";
import { fileResponse, refusedFile } from "./file-response";

type Read = (api: Api, file: { format: SheetFileFormat; units: string[] }) => Promise<ServedFile>;

/** Answers with a file of a stored sheet, in the format that ends the path and in the reader's units. */
export async function storedFileResponse(request: Request, ending: string, read: Read): Promise<Response> {
  const { locale, units } = displayFromCookies(request.headers.get("cookie"));
  const format = SHEET_FILE_FORMATS.find((known) => known === ending);
  if (!format) return refusedFile(404, fileTexts[locale].sheetFormats);
  return fileResponse(request, (api) => read(api, { format, units: Object.values(units) }));
}
