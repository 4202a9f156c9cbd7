import type { MetadataRoute } from "next";
import { publicUrl } from "@/server/runtime/environment";
import { getBrand } from "./_lib/api";

/** Addresses without end, each of which costs a sizing or a file. Private pages stay open to be told `noindex`. */
const ENDLESS = ["/?", "/report", "/compare", "/datasheet", "/apply", "/own-nut?", "/quick?", "/replacement?", "/api/"];

export default async function robots(): Promise<MetadataRoute.Robots> {
  const { isSample } = await getBrand();
  return { rules: { userAgent: "*", disallow: isSample ? "/" : ENDLESS }, sitemap: publicUrl("/sitemap.xml") };
}
