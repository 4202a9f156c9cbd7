import type { ServedFile } from "@/lib/files/served-file";
import { fileTexts } from "@/lib/files/texts";
import { choiceFromParams } from "@/lib/link";
import { displayFromCookies } from "@/lib/quantities/preferences";
import type { Display } from "@/lib/quantities/units";
import type { Choice } from "@/lib/sheet/choice";
import type { Api } from "@/server/trpc/router";
import { fileResponse, refusedFile } from "./file-response";

/** Answers with a file made from the choice in a link, or says which of the link's parameters are at fault. */
export async function choiceFileResponse(
  request: Request,
  params: URLSearchParams,
  read: (api: Api, choice: Choice, display: Display) => Promise<ServedFile>,
): Promise<Response> {
  const display = displayFromCookies(request.headers.get("cookie"));
  const link = choiceFromParams(params, display.locale);
  if ("choice" in link) return fileResponse(request, (api) => read(api, link.choice, display));
  const faults = Object.entries(link.errors).map(([name, message]) => `${name}: ${message}`);
  return refusedFile(400, [fileTexts[display.locale].badLink, ...faults].join("\n"));
}
