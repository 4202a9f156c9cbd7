import type { Metadata } from "next";
import { publicUrl } from "@/server/runtime/environment";
import { getBrand } from "./api";

/** What a search engine and a chat show of a public page. `path` is its one address, whatever the query. */
export async function previewed(path: string, title: string, description: string): Promise<Metadata> {
  const { name: siteName, logoUrl } = await getBrand();
  const url = publicUrl(path);
  const images = logoUrl ? [publicUrl(logoUrl)] : [];
  return {
    title,
    description,
    alternates: { canonical: url },
    openGraph: { type: "website", title, description, siteName, url, images },
  };
}
