import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { commonTexts } from "@/lib/i18n/common.texts";
import { Icon, type IconName } from "./icon";

export type Tone = "pass" | "warn" | "fail" | "info" | "neutral";

const ICONS: Record<Tone, IconName> = { pass: "check", warn: "warning", fail: "cross", info: "info", neutral: "clock" };

export function Badge({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <span className="badge" data-tone={tone}>
      <Icon name={ICONS[tone]} />
      {children}
    </span>
  );
}

export const VERDICT_TONES = { pass: "pass", unverified: "warn", fail: "fail" } as const;

export function VerdictBadge({ verdict, locale }: { verdict: keyof typeof VERDICT_TONES; locale: Locale }): ReactNode {
  return <Badge tone={VERDICT_TONES[verdict]}>{commonTexts[locale].verdict[verdict]}</Badge>;
}

interface NoticeProps {
  tone: Tone;
  title?: string;
  /** Set it on a notice that appears in answer to an action, so that screen readers say it. */
  role?: "alert" | "status";
  children?: ReactNode;
}

export function Notice({ tone, title, role, children }: NoticeProps): ReactNode {
  return (
    <div className="notice" data-tone={tone} role={role}>
      <Icon name={ICONS[tone]} />
      <div>
        {title && <p className="font-semibold">{title}</p>}
        {children}
      </div>
    </div>
  );
}
