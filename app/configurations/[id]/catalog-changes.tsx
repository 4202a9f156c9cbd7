import type { ReactNode } from "react";
import { measuredOf } from "@/lib/catalog/nearest";
import { changeGroups } from "@/lib/compare/changes";
import { reportGroups } from "@/lib/compare/groups";
import { onlyDifferences } from "@/lib/compare/side-by-side";
import { configurationTexts } from "@/lib/configurations/texts";
import type { Display } from "@/lib/quantities/units";
import type { CatalogChanges } from "@/lib/sheet/changes";
import type { Sheet } from "@/lib/sheet/model";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { SideBySide } from "../../_components/side-by-side";
import { Notice } from "../../_components/status";
import { hrefWith } from "../../_lib/href";
import { moveAction } from "../actions";

interface Props {
  id: string;
  sheet: Sheet;
  changes: CatalogChanges;
  display: Display;
}

export function CatalogChangesNotice({ id, sheet, changes, display }: Props): ReactNode {
  const t = configurationTexts[display.locale].changes;
  const { catalogVersion, nut, cells, report, stopsPassing } = changes;
  const figures = report && sheet.report ? onlyDifferences(reportGroups([sheet.report, report], display)) : [];
  const groups = [...changeGroups(cells, display), ...figures];
  const columns = [sheet.catalogVersion, catalogVersion].map((version) => ({ name: t.version(version) }));
  const tone = stopsPassing ? "fail" : nut !== "offered" || groups.length > 0 ? "warn" : "info";
  // The current catalog no longer knows a removed nut's dimensions by its code.
  const wanted = nut === "removed" ? measuredOf(sheet) : { code: sheet.nut.code };
  return (
    <section className="card stack gap-3">
      <Notice tone={tone} title={t.title(catalogVersion)}>
        {nut !== "offered" && `${t[nut]} `}
        {stopsPassing && `${t.stopsPassing} `}
        {groups.length > 0 || nut === "removed" ? t.some : t.none}
      </Notice>
      {groups.length > 0 && <SideBySide label={t.what} columns={columns} groups={groups} />}
      <div className="row items-start">
        {nut !== "removed" && (
          <Form action={moveAction} hidden={{ id, catalogVersion }}>
            <Submit className="button self-start">{t.move(catalogVersion)}</Submit>
          </Form>
        )}
        {nut !== "offered" && (
          <Link href={hrefWith("/replacement", "", wanted)} className="button">
            {t.replace}
          </Link>
        )}
      </div>
    </section>
  );
}
