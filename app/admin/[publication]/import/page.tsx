import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { getDisplay, load, redirectThrough } from "@/app/_lib/api";
import { queryOf, titled } from "@/app/_lib/page";
import { PUBLICATION_TABLES, type TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { publicationOfPage, type PublicationPageProps } from "../publication";
import { importAction } from "./action";
import { ImportSteps } from "./steps";
import { importTexts } from "./texts";

export const generateMetadata = titled((locale) => importTexts[locale].title);

export default async function ImportPage(props: PublicationPageProps): Promise<ReactNode> {
  const [publication, query, display, me] = await Promise.all([
    publicationOfPage(props),
    queryOf(props),
    getDisplay(),
    load((api) => api.account.me()),
  ]);
  if (!me) return redirectThrough("/sign-in");
  if (me.role !== "admin") notFound();
  const tables: readonly TableName[] = PUBLICATION_TABLES[publication];
  const table = tables.find((name) => name === query.get("table")) ?? PUBLICATION_TABLES[publication][0];
  const { locale } = display;
  const t = importTexts[locale];

  return (
    <>
      <PageHeader
        title={`${t.title}: ${TABLES[table].label[locale].toLowerCase()}`}
        lead={t.lead}
        back={{ href: `/admin/${publication}?table=${table}`, label: t.back }}
      />
      {tables.length > 1 && (
        <nav aria-label={t.tables} className="tabs -mt-2 border-b border-line">
          {tables.map((name) => (
            <Link
              key={name}
              href={`/admin/${publication}/import?table=${name}`}
              aria-current={name === table ? "page" : undefined}
            >
              {TABLES[name].label[locale]}
            </Link>
          ))}
        </nav>
      )}
      <Form key={table} action={importAction} hidden={{ table }}>
        <ImportSteps table={table} display={display} />
      </Form>
    </>
  );
}
