import type { ReactNode } from "react";
import { ROLES } from "@/lib/accounts/roles";
import { commonTexts } from "@/lib/i18n/common.texts";
import { Select } from "../../_components/form/controls";
import { Icon } from "../../_components/icon";
import { Link } from "../../_components/link";
import { SearchForm } from "../../_components/list";
import { PageHeader } from "../../_components/page-header";
import { PagedTable } from "../../_components/paged-table";
import { getDisplay, load } from "../../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../../_lib/page";
import { PersonRow } from "./person-row";
import { roleOptions } from "./role-options";
import { peopleTexts } from "./texts";

export const generateMetadata = titled((locale) => peopleTexts[locale].title);

export default async function PeoplePage(props: PageProps): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const query = await queryOf(props);
  const role = ROLES.find((known) => known === query.get("role"));
  const [people, me] = await load((api) =>
    Promise.all([api.people.list({ ...listInputOf(query), role }), api.account.me()]),
  );
  const t = peopleTexts[locale];
  const roles = [{ value: "", label: commonTexts[locale].all }, ...roleOptions(locale)];
  return (
    <>
      <PageHeader title={t.title} lead={t.lead}>
        <Link href="/admin/people/invitations" className="button primary">
          <Icon name="mail" />
          {t.invite}
        </Link>
      </PageHeader>
      <SearchForm query={query} locale={locale} label={t.search}>
        <Select name="role" label={t.role} options={roles} defaultValue={role} />
      </SearchForm>
      <PagedTable
        path="/admin/people"
        query={query}
        locale={locale}
        list={people}
        label={t.title}
        headings={[t.person, t.status, t.role, t.access]}
        empty={t.nobody}
      >
        {people.rows.map((person) => (
          <PersonRow key={person.id} person={person} isMe={person.id === me?.id} locale={locale} />
        ))}
      </PagedTable>
    </>
  );
}
