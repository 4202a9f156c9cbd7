import type { ReactNode } from "react";
import { shareTexts } from "@/lib/configurations/shares.texts";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { currentPath, getDisplay, load } from "../../_lib/api";

/** Answers 404, so that apps drop the link's preview, and tells the visitor why. It is given no parameters. */
export default async function ClosedLink(): Promise<ReactNode> {
  const token = /^\/s\/([\w-]{1,200})(?:\?|$)/.exec(await currentPath())?.[1] ?? "";
  const { state } = await load((api) => api.share.view({ token }));
  const t = shareTexts[(await getDisplay()).locale];
  return (
    <div className="card stack mx-auto mt-8 w-full max-w-lg">
      <PageHeader title={t.closed[state === "active" ? "unknown" : state]} lead={t.closedHelp} />
      <Link href="/" className="button primary self-start">
        {t.ownAxis}
      </Link>
    </div>
  );
}
