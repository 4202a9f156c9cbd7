import type { ReactNode } from "react";
import { PageHeader } from "../../_components/page-header";
import { getDisplay } from "../../_lib/api";
import { approvalTexts } from "./texts";

export default async function ApprovalNotFound(): Promise<ReactNode> {
  const t = approvalTexts[(await getDisplay()).locale];
  return <PageHeader title={t.missing} lead={t.missingHelp} />;
}
