import { notFound } from "next/navigation";
import { type Publication, PUBLICATIONS } from "@/lib/tables/rows";
import type { Api } from "@/server/trpc/router";
import type { PageProps } from "../../_lib/page";

export type PublicationPageProps = PageProps<{ publication: string }>;

export function knownPublication(name: string): Publication {
  return PUBLICATIONS.find((publication) => publication === name) ?? notFound();
}

export async function publicationOfPage({ params }: Pick<PublicationPageProps, "params">): Promise<Publication> {
  return knownPublication((await params).publication);
}

export function versionsOf(api: Api, publication: Publication): Pick<Api["price"], "history" | "compare" | "rollBack"> {
  return publication === "catalog" ? api.catalog : api.price;
}
