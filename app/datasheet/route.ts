import { choiceFileResponse } from "../_lib/choice-file";

export function GET(request: Request): Promise<Response> {
  return choiceFileResponse(request, new URL(request.url).searchParams, (api, choice, { units }) =>
    api.file.datasheet({ choice, units: Object.values(units) }),
  );
}
