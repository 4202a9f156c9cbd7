import type { MetadataRoute } from "next";
import { INDEXED_PAGES } from "@/lib/seller/public-pages";
import { publicUrl } from "@/server/runtime/environment";
import { api } from "./_lib/api";
import { nutHref } from "./_lib/choice-hrefs";

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  const { nuts } = await (await api()).catalog.list();
  return [...INDEXED_PAGES, ...nuts.map(({ code }) => nutHref(code))].map((path) => ({ url: publicUrl(path) }));
}
