import type { ReactNode } from "react";
import { Icon } from "./icon";
import { Link } from "./link";

interface PageHeaderProps {
  title: ReactNode;
  lead?: ReactNode;
  back?: { href: string; label: string };
  /** The page's actions. */
  children?: ReactNode;
}

export function PageHeader({ title, lead, back, children }: PageHeaderProps): ReactNode {
  return (
    <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
      <div className="flex min-w-0 flex-col items-start gap-1 wrap-anywhere">
        {back && (
          <Link href={back.href} className="inline-flex min-h-6 items-center no-underline print:hidden">
            <Icon name="left" />
            {back.label}
          </Link>
        )}
        <h1>{title}</h1>
        {lead && <div className="max-w-3xl text-muted">{lead}</div>}
      </div>
      {children && <div className="row">{children}</div>}
    </div>
  );
}
