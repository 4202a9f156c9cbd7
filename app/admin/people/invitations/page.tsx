import type { ReactNode } from "react";
import { entryTexts } from "@/app/(entry)/texts";
import { accountTexts } from "@/lib/accounts/texts";
import { LOCALES } from "@/lib/i18n";
import { formatInstant } from "@/lib/i18n/dates";
import { Field, Select, Submit } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { SearchForm } from "../../../_components/list";
import { PageHeader } from "../../../_components/page-header";
import { PagedTable } from "../../../_components/paged-table";
import { getDisplay, load } from "../../../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../../../_lib/page";
import { inviteAction, revokeInvitationAction } from "../actions";
import { roleOptions } from "../role-options";
import { peopleTexts } from "../texts";

export const generateMetadata = titled((locale) => peopleTexts[locale].invitations);

export default async function InvitationsPage(props: PageProps): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const query = await queryOf(props);
  const [invitations, { timeZone }] = await load((api) =>
    Promise.all([api.people.invitations(listInputOf(query)), api.seller.brand()]),
  );
  const t = peopleTexts[locale];
  const emailLabel = entryTexts[locale].email;
  const languages = LOCALES.map((value) => ({ value, label: t.languages[value] }));
  return (
    <>
      <PageHeader title={t.invitations} lead={t.inviteLead} back={{ href: "/admin/people", label: t.title }} />
      <Form action={inviteAction} className="card stack" clearWhenDone>
        <div className="grid max-w-4xl gap-4 sm:grid-cols-[2fr_1fr_1fr]">
          <Field name="email" type="email" label={emailLabel} help={t.emailHelp} autoComplete="off" required />
          <Select name="role" label={t.role} help={t.roleHelp} options={roleOptions(locale)} defaultValue="sales" />
          <Select name="locale" label={t.language} help={t.languageHelp} options={languages} defaultValue={locale} />
        </div>
        <Submit>{t.send}</Submit>
      </Form>
      <SearchForm query={query} locale={locale} label={t.searchInvitations} />
      <PagedTable
        path="/admin/people/invitations"
        query={query}
        locale={locale}
        list={invitations}
        label={t.invitations}
        headings={[emailLabel, t.role, t.expires, t.access]}
        empty={t.noInvitations}
      >
        {invitations.rows.map(({ email, role, expiresAt }) => (
          <tr key={email + expiresAt}>
            <th scope="row">{email}</th>
            <td>{accountTexts[locale].roles[role]}</td>
            <td className="whitespace-nowrap">{formatInstant(expiresAt, locale, timeZone)}</td>
            <td>
              <Form action={revokeInvitationAction} hidden={{ email }} className="row">
                <Submit className="button small danger" aria-label={`${t.revoke}: ${email}`}>
                  {t.revoke}
                </Submit>
              </Form>
            </td>
          </tr>
        ))}
      </PagedTable>
    </>
  );
}
