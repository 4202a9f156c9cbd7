import type { Metadata } from "next";
import type { ReactNode } from "react";

export const metadata: Metadata = { robots: { index: false } };

export default function EntryLayout({ children }: { children: ReactNode }): ReactNode {
  return <div className="card stack mx-auto w-full max-w-md sm:mt-6 sm:p-7">{children}</div>;
}
