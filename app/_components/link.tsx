"use client";

import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";

function Progress(): ReactNode {
  return useLinkStatus().pending && <span className="progress-bar" />;
}

/** A link between pages (use `<a>` for files). It shows progress, and does not prefetch, since every page is dynamic. */
export function Link({ children, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink prefetch={false} {...props}>
      {children}
      <Progress />
    </NextLink>
  );
}
