import type { ReactNode } from "react";
import { shareTexts } from "@/lib/configurations/shares.texts";
import type { Locale } from "@/lib/i18n";
import { formatInstant } from "@/lib/i18n/dates";
import type { ShareLink } from "@/server/shares/link";
import { Link } from "../../_components/link";
import { ShareForm } from "../../_components/share/share-form";
import { SharePanel } from "../../_components/share/share-panel";
import { Notice } from "../../_components/status";
import { shareAction } from "../actions";

interface Props {
  id: string;
  updatedAt: string;
  /** Newest first. */
  links: ShareLink[];
  locale: Locale;
  timeZone: string;
}

export function Sharing({ id, updatedAt, links, locale, timeZone }: Props): ReactNode {
  const t = shareTexts[locale];
  const [latest, ...earlier] = links;
  return (
    <div className="grid items-start gap-6 lg:grid-cols-[2fr_3fr]">
      <ShareForm action={shareAction} hidden={{ id }} locale={locale} />
      {latest && (
        <div className="stack">
          {latest.state === "active" && latest.createdAt < updatedAt && <Notice tone="warn">{t.outdated}</Notice>}
          <SharePanel link={latest} locale={locale} timeZone={timeZone} />
          {earlier.length > 0 && (
            <div>
              <h2 className="eyebrow">{t.earlier}</h2>
              <ul>
                {earlier.map((link) => (
                  <li key={link.id} className="py-1">
                    <Link href={`/links/${link.id}`}>{formatInstant(link.createdAt, locale, timeZone)}</Link>
                    {` · ${t.states[link.state]}`}
                  </li>
                ))}
              </ul>
            </div>
          )}
        </div>
      )}
    </div>
  );
}
