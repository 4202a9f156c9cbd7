import type { ReactNode } from "react";
import { shareTexts } from "@/lib/configurations/shares.texts";
import type { Locale } from "@/lib/i18n";
import { formatInstant } from "@/lib/i18n/dates";
import { DASH, formatNumber } from "@/lib/quantities/numbers";
import type { ShareLink } from "@/server/shares/link";
import { Submit } from "../form/controls";
import { Form } from "../form/form";
import { Icon } from "../icon";
import { Facts } from "../list";
import { Badge } from "../status";
import { revokeLink } from "./actions";
import { CopyField } from "./copy-field";
import { QrCode } from "./qr-code";

interface Props {
  link: ShareLink;
  locale: Locale;
  timeZone: string;
}

const TONES = { active: "pass", expired: "neutral", revoked: "fail" } as const;

/** How a link stands and how it has been used, for a panel or a table's row. */
export function linkFacts({ link, locale, timeZone }: Props): { label: string; value: ReactNode }[] {
  const t = shareTexts[locale];
  const when = (instant: string | null): string | null => instant && formatInstant(instant, locale, timeZone);
  return [
    { label: t.state, value: <Badge tone={TONES[link.state]}>{t.states[link.state]}</Badge> },
    { label: t.createdAt, value: when(link.createdAt) },
    { label: t.expiresAt, value: when(link.expiresAt) ?? t.never },
    { label: t.opens, value: formatNumber(link.openCount, locale) },
    { label: t.lastOpenedAt, value: when(link.lastOpenedAt) ?? DASH },
  ];
}

function Senders({ link: { id, url, nutCode }, locale }: Props): ReactNode {
  const { address, copy, copied, copyByHand, ...t } = shareTexts[locale];
  const subject = encodeURIComponent(t.subject(nutCode));
  const message = encodeURIComponent(`${t.subject(nutCode)}: ${url}`);
  return (
    <div className="flex flex-col gap-1">
      <CopyField key={id} url={url} texts={{ address, copy, copied, copyByHand }} />
      <div className="row">
        <a className="button" href={`https://wa.me/?text=${message}`} target="_blank" rel="noreferrer">
          WhatsApp
        </a>
        <a className="button" href={`mailto:?subject=${subject}&body=${message}`}>
          <Icon name="mail" />
          {t.email}
        </a>
        <Form action={revokeLink} hidden={{ id }} className="stack sm:ml-auto">
          <Submit className="button danger">{t.revoke}</Submit>
        </Form>
      </div>
    </div>
  );
}

/** One link, for its maker: the ways to send it while it is active, and its use. */
export function SharePanel(props: Props): ReactNode {
  const t = shareTexts[props.locale];
  const isActive = props.link.state === "active";
  return (
    <div className="flex flex-wrap items-start gap-5">
      <div className="stack grow basis-80">
        {isActive && <Senders {...props} />}
        <Facts rows={linkFacts(props)} />
        <p className="help">{t.opensHelp}</p>
      </div>
      {isActive && <QrCode text={props.link.url} label={t.qrCode} />}
    </div>
  );
}
