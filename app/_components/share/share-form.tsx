import type { ComponentProps, ReactNode } from "react";
import { shareTexts } from "@/lib/configurations/shares.texts";
import type { Locale } from "@/lib/i18n";
import { Select, Submit } from "../form/controls";
import { Form } from "../form/form";
import { Icon } from "../icon";

const EXPIRY_DAYS = [1, 7, 30, 90];

type Props = Pick<ComponentProps<typeof Form>, "action" | "hidden"> & { locale: Locale };

/** Asks how long a new link should last. The action reads the answer with `expiresInDaysOf`. */
export function ShareForm({ action, hidden, locale }: Props): ReactNode {
  const t = shareTexts[locale];
  const options = [{ value: "", label: t.never }, ...EXPIRY_DAYS.map((days) => ({ value: days, label: t.days(days) }))];
  return (
    <Form action={action} hidden={hidden}>
      <p className="max-w-prose text-muted">{t.shareHelp}</p>
      <Select name="expiresInDays" label={t.expiry} help={t.expiryHelp} options={options} className="max-w-xs" />
      <Submit>
        <Icon name="link" />
        {t.create}
      </Submit>
    </Form>
  );
}
