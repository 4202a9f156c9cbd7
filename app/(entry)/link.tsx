import type { ReactNode } from "react";
import { isProcedureError } from "@/server/trpc/errors";
import type { Api } from "@/server/trpc/router";
import { PageHeader } from "../_components/page-header";
import { Notice } from "../_components/status";
import { api } from "../_lib/api";
import { type PageProps, queryOf } from "../_lib/page";

type Followed<T> = { token: string; found: T } | { refusal: string };

/** Hands the token of a one-time link to a procedure. A refusal is for the page to explain, not an error. */
export async function followLink<T>(
  props: PageProps,
  call: (account: Api["account"], input: { token: string }) => Promise<T>,
): Promise<Followed<T>> {
  const token = (await queryOf(props)).get("token")?.slice(0, 200) ?? "";
  try {
    return { token, found: await call((await api()).account, { token }) };
  } catch (error) {
    if (isProcedureError(error)) return { refusal: error.plainMessage };
    throw error;
  }
}

/** Its children say what to do instead. */
export function RefusedLink({
  title,
  refusal,
  children,
}: {
  title: string;
  refusal: string;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <PageHeader title={title} />
      <Notice tone="warn">{refusal}</Notice>
      {children}
    </>
  );
}
