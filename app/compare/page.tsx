import type { ReactNode } from "react";
import { sharedApplicationRows } from "@/lib/compare/groups";
import { MAX_COMPARED } from "@/lib/compare/model";
import { compareTexts } from "@/lib/compare/texts";
import { applicationFromParams } from "@/lib/link";
import { fieldsFromParams } from "@/lib/link/fields";
import { describesAxis, toNumber } from "@/lib/link/read";
import { reportTexts } from "@/lib/report/texts";
import type { Application } from "@/lib/sizing/application";
import type { Comparison } from "@/server/finder/compare";
import { Link } from "../_components/link";
import { EmptyState, Facts } from "../_components/list";
import { PageHeader } from "../_components/page-header";
import { Notice } from "../_components/status";
import { getDisplay, load } from "../_lib/api";
import { attempt } from "../_lib/attempt";
import { hrefWith } from "../_lib/href";
import { type PageProps, queryOf, titled } from "../_lib/page";
import { AddNut } from "./add-nut";
import { withNuts } from "./href";
import { NutColumns } from "./nut-columns";

export const generateMetadata = titled((locale) => compareTexts[locale].title);

/** On the catalog version that the address names, or on the current one if that names none that exists. */
async function compare(
  nutCodes: string[],
  application: Application | undefined,
  version: string | null,
): Promise<Comparison> {
  const input = { nutCodes: nutCodes.slice(0, MAX_COMPARED), application };
  const pinned =
    version && (await attempt((api) => api.finder.compare({ ...input, catalogVersion: toNumber(version) }))).data;
  return pinned || load((api) => api.finder.compare(input));
}

export default async function ComparePage(props: PageProps): Promise<ReactNode> {
  const asked = await queryOf(props);
  const display = await getDisplay();
  const { locale } = display;
  const t = compareTexts[locale];
  const read = describesAxis(fieldsFromParams(asked)) ? applicationFromParams(asked, locale) : null;
  const application = read && "application" in read ? read.application : undefined;
  const codes = asked.getAll("nuts").flatMap((code) => code.replace(/\p{C}/gu, "").trim().slice(0, 100) || []);
  const version = asked.get("catalogVersion");
  const { nuts, unknownCodes, suggestions, catalogVersion } = await compare(codes, application, version);

  const query = withNuts(
    asked,
    nuts.map(({ nut }) => nut.code),
  );
  const sized = nuts.flatMap(({ report, manufacturer }) =>
    application && report ? { application, report, manufacturer } : [],
  );
  const configurator = hrefWith("/", query, { nuts: null, differences: null });
  const faults = [
    read && "errors" in read && t.unreadable,
    version && version !== String(catalogVersion) && t.unknownVersion,
    unknownCodes.length > 0 && t.unknown(unknownCodes.join(", ")),
    codes.length > MAX_COMPARED && t.tooMany(MAX_COMPARED),
  ].filter(Boolean);
  const isFiltered = query.has("differences");
  return (
    <>
      <PageHeader
        title={t.title}
        lead={t.lead(MAX_COMPARED)}
        back={read ? { href: configurator, label: t.back } : undefined}
      >
        {nuts.length > 1 && (
          <Link href={hrefWith("/compare", query, { differences: isFiltered ? null : "only" })} className="button">
            {isFiltered ? t.everything : t.onlyDifferences}
          </Link>
        )}
      </PageHeader>
      {faults.length > 0 && <Notice tone="warn">{faults.join(" ")}</Notice>}
      {!read && (
        <Notice tone="info">
          {t.catalogOnly} <Link href="/">{t.describeAxis}</Link>
        </Notice>
      )}
      {sized.length > 0 && (
        <details className="card fold py-3">
          <summary>{reportTexts[locale].headings.application}</summary>
          <Facts rows={sharedApplicationRows(sized, display)} />
        </details>
      )}
      {nuts.length < MAX_COMPARED && <AddNut query={query} suggestions={suggestions} locale={locale} />}
      {nuts.length > 0 ? (
        <NutColumns nuts={nuts} sized={sized} query={query} display={display} />
      ) : (
        <EmptyState title={t.none}>{t.noneHelp}</EmptyState>
      )}
    </>
  );
}
