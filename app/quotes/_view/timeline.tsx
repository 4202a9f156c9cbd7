import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatInstant } from "@/lib/i18n/dates";
import { quoteTexts } from "@/lib/quote/texts";
import type { TimelineEvent } from "@/server/quotes/timeline";
import { Badge } from "../../_components/status";
import { load } from "../../_lib/api";

interface Props {
  events: TimelineEvent[];
  locale: Locale;
  /** The forms that write to it. */
  children: ReactNode;
}

export async function Timeline({ events, locale, children }: Props): Promise<ReactNode> {
  const t = quoteTexts[locale];
  const { timeZone } = await load((api) => api.seller.brand());
  return (
    <section className="card stack">
      <h2>{t.timeline}</h2>
      <ol className="flex flex-col gap-3">
        {events.map(({ kind, side, authorName, byLink, revision, text, at }, index) => (
          <li key={index} className={`border-l-2 pl-3 ${side === "seller" ? "border-accent" : "border-edge"}`}>
            <p className="wrap-anywhere">
              <span className="font-semibold">{authorName ?? t[side]}</span>{" "}
              {(side === "seller" && (kind === "accept" || kind === "decline") ? t.recorded[kind] : t.event[kind])(
                revision,
              )}{" "}
              {byLink && t.byLink}
              {kind === "note" && <Badge tone="warn">{t.internal}</Badge>}
            </p>
            <time dateTime={at} className="help">
              {t[side]} · {formatInstant(at, locale, timeZone)}
            </time>
            {text && (
              <p className={`user-text mt-1 rounded-md px-2.5 py-1.5 ${kind === "note" ? "bg-warn-soft" : "bg-page"}`}>
                {text}
              </p>
            )}
          </li>
        ))}
      </ol>
      <div className="stack print:hidden">{children}</div>
    </section>
  );
}
