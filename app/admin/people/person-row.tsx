import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import type { ApiOutput } from "@/server/trpc/router";
import { Select, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Badge } from "../../_components/status";
import { changeRoleAction, setDisabledAction, signOutAction } from "./actions";
import { roleOptions } from "./role-options";
import { peopleTexts } from "./texts";

interface Props {
  person: ApiOutput["people"]["list"]["rows"][number];
  isMe: boolean;
  locale: Locale;
}

export function PersonRow({ person, isMe, locale }: Props): ReactNode {
  const { id, name, email, company, role, emailVerified, disabled, hasSecondFactor } = person;
  const t = peopleTexts[locale];
  return (
    <tr>
      <th scope="row" className="min-w-52 wrap-anywhere">
        {name} {isMe && `(${t.you})`}
        <p className="help font-normal">{[email, company].filter(Boolean).join(" · ")}</p>
      </th>
      <td>
        {disabled && <Badge tone="fail">{t.disabled}</Badge>}
        {!disabled && (
          <Badge tone={emailVerified ? "pass" : "warn"}>{emailVerified ? t.active : t.unverified}</Badge>
        )}{" "}
        {hasSecondFactor && <Badge tone="info">{t.secondFactor}</Badge>}
      </td>
      <td>
        <Form action={changeRoleAction} hidden={{ id }} className="row w-64 items-end">
          <Select
            key={role}
            name="role"
            className="grow gap-0"
            label={<span className="sr-only">{t.roleOf(email)}</span>}
            options={roleOptions(locale)}
            defaultValue={role}
          />
          <Submit className="button" aria-label={`${t.change}: ${email}`}>
            {t.change}
          </Submit>
        </Form>
      </td>
      <td>
        {!isMe && (
          <div className="row items-start">
            <Form action={setDisabledAction} hidden={{ id, disabled: String(!disabled) }} className="row max-w-64">
              <Submit
                className={disabled ? "button" : "button danger"}
                aria-label={`${disabled ? t.enable : t.disable}: ${email}`}
              >
                {disabled ? t.enable : t.disable}
              </Submit>
            </Form>
            {!disabled && (
              <Form action={signOutAction} hidden={{ id }} className="row max-w-64">
                <Submit className="button" aria-label={`${t.signOut}: ${email}`}>
                  {t.signOut}
                </Submit>
              </Form>
            )}
          </div>
        )}
      </td>
    </tr>
  );
}
