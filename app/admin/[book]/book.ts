import { notFound } from "next/navigation";
import { type Book, BOOKS } from "@/lib/catalog/rows";
import type { Api } from "@/server/trpc/router";
import type { PageProps } from "../../_lib/page";

export type BookPageProps = PageProps<{ book: string }>;

export function knownBook(name: string): Book {
  return BOOKS.find((book) => book === name) ?? notFound();
}

export async function bookOfPage({ params }: Pick<BookPageProps, "params">): Promise<Book> {
  return knownBook((await params).book);
}

export function versionsOf(api: Api, book: Book): Pick<Api["price"], "history" | "compare" | "rollBack"> {
  return book === "catalog" ? api.catalog : api.price;
}
