import type { Fields } from "@/lib/link/fields";
import { filtersInput, sizingInput } from "@/lib/link/read";
import type { Api, ApiInput, ApiOutput } from "@/server/trpc/router";
import { pageNumberOf } from "../_lib/page";

const PASSING_PER_PAGE = 10;
const REJECTED_PER_PAGE = 25;

export type Listing = ApiOutput["sizing"]["browse"] & { showsRejected: boolean; page: number; hasMore: boolean };

/** One page of the nuts that pass, or of the rest: these when the link asks for them, or when none passes. */
export async function readListing({ sizing }: Api, fields: Fields): Promise<Listing> {
  const input = { ...sizingInput(fields), filters: filtersInput(fields) } as ApiInput["sizing"]["browse"];
  const page = pageNumberOf(fields.page);
  const first = await sizing.browse({
    ...input,
    withAnswer: true,
    offset: (page - 1) * PASSING_PER_PAGE,
    limit: PASSING_PER_PAGE,
  });
  if (first.passing > 0 && fields.show !== "rejected") {
    const candidates = first.candidates.filter(({ verdict }) => verdict === "pass");
    return { ...first, candidates, showsRejected: false, page, hasMore: first.passing > page * PASSING_PER_PAGE };
  }
  const offset = first.passing + (page - 1) * REJECTED_PER_PAGE;
  const rest = await sizing.browse({
    ...input,
    catalogVersion: first.catalogVersion,
    offset,
    limit: REJECTED_PER_PAGE,
  });
  return { ...rest, answer: first.answer, showsRejected: true, page, hasMore: rest.total > offset + REJECTED_PER_PAGE };
}
