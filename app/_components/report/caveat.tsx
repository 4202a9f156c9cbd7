import type { ReactNode } from "react";
import type { Display } from "@/lib/quantities/units";
import { type CaveatSubject, caveatSummary } from "@/lib/report/caveat";
import type { Caveat } from "@/lib/sheet/caveat";
import { Notice } from "../status";

interface Props {
  caveat: Caveat | null | undefined;
  subject?: CaveatSubject;
  display: Display;
  /** What to do about it. */
  children?: ReactNode;
}

export function CaveatNotice({ caveat, subject = "printed", display, children }: Props): ReactNode {
  if (!caveat) return null;
  const { tone, title, reasons, cause } = caveatSummary(caveat, subject, display);
  return (
    <Notice tone={tone} title={title}>
      <ul className="my-1 list-disc space-y-0.5 pl-4 empty:hidden">
        {reasons.map((reason) => (
          <li key={reason}>{reason}</li>
        ))}
      </ul>
      <p>
        {cause} {children}
      </p>
    </Notice>
  );
}
