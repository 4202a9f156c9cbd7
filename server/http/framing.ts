import type { IncomingMessage } from "node:http";
import { seller } from "@/db/schema/seller";
import { isEmbeddable } from "@/lib/seller/public-pages";
import { database } from "../runtime/database";

/** Over plain HTTP a browser does not say what it loads a page into, but the snippet has it send a referrer. */
function mayBeFramed({ headers }: IncomingMessage): boolean {
  const into = headers["sec-fetch-dest"];
  return into ? into === "iframe" : headers.referer !== undefined;
}

/** The other sites that may show this answer in a frame. A page in a tab of its own costs no query. */
export async function framingOrigins(request: IncomingMessage, path: string): Promise<string[]> {
  if (!isEmbeddable(path) || !mayBeFramed(request)) return [];
  const [row] = await database().select({ origins: seller.embedOrigins }).from(seller);
  return row?.origins ?? [];
}
