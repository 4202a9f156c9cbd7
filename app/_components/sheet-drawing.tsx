import type { ReactNode } from "react";
import { assemblyDrawing } from "@/lib/drawing/assembly-drawing";
import { assemblyForm } from "@/lib/drawing/assembly-form";
import { assemblyTexts } from "@/lib/drawing/assembly.texts";
import { mainDimensions } from "@/lib/drawing/dimension-rows";
import { endDrawings } from "@/lib/drawing/end-drawings";
import { assemblyNotes, modelNotes } from "@/lib/drawing/notes";
import { VIEW_WIDTH } from "@/lib/drawing/nut-drawing";
import type { SheetFileFormat } from "@/lib/files/served-file";
import type { Locale } from "@/lib/i18n";
import { choiceToParams } from "@/lib/link";
import { DASH } from "@/lib/quantities/numbers";
import { choiceOf } from "@/lib/sheet/choice";
import type { Sheet } from "@/lib/sheet/model";
import { hrefWith } from "../_lib/href";
import { DrawingNotes, NutDrawing, PictureSvg, Views } from "./drawing";
import { Icon } from "./icon";
import { ModelFold } from "./model/model-fold";

interface SheetProps {
  sheet: Sheet;
  locale: Locale;
}

function Model({ sheet, locale }: SheetProps): ReactNode {
  const known = mainDimensions(sheet, locale).filter(({ value }) => value !== DASH);
  const labels = Object.fromEntries(known.map(({ letter, value }) => [letter, `${letter} ${value}`]));
  const model = { form: assemblyForm(sheet), leadMm: sheet.nut.leadMm, labels, locale };
  return <ModelFold model={model} texts={assemblyTexts[locale].model} />;
}

/** The whole assembly, drawn a second time for narrow screens so that its texts keep their size, its ends and the nut. */
export function SheetDrawing({ sheet, locale }: SheetProps): ReactNode {
  const { nut, series, edition } = sheet;
  const ends = endDrawings(sheet, locale);
  const endNotes = assemblyNotes(sheet, locale);
  return (
    <div className="stack @container">
      <PictureSvg picture={assemblyDrawing(sheet, locale)} className="mx-auto hidden w-full max-w-200 @xl:block" />
      <PictureSvg picture={assemblyDrawing(sheet, locale, VIEW_WIDTH)} className="mx-auto w-full max-w-96 @xl:hidden" />
      <Model sheet={sheet} locale={locale} />
      {ends.length > 0 && (
        <details className="fold" open>
          <summary>{assemblyTexts[locale].endDetails}</summary>
          <Views views={ends} />
          <DrawingNotes notes={endNotes} />
        </details>
      )}
      <NutDrawing {...{ nut, series, edition, locale }} moreNotes={ends.length > 0 ? [] : endNotes} />
    </div>
  );
}

/** Where a stored sheet's files are. Those of any other sheet are made from its choice. */
export type FileHref = (format: SheetFileFormat) => string;

export function CadDownloads({ sheet, locale, fileHref }: SheetProps & { fileHref?: FileHref }): ReactNode {
  const t = assemblyTexts[locale].downloads;
  const path = `/api/cad/${encodeURIComponent(sheet.nut.code)}`;
  const hrefOf: FileHref =
    fileHref ?? ((format) => hrefWith(`${path}.${format}`, choiceToParams(choiceOf(sheet)), { nut: null }));
  return (
    <div className="flex flex-col gap-2 print:hidden">
      <div className="row">
        {(["dxf", "step"] as const).map((format) => (
          <a key={format} className="button" href={hrefOf(format)} rel="nofollow">
            <Icon name="download" />
            {t[format]}
          </a>
        ))}
      </div>
      <p className="text-xs text-muted">{t.help}</p>
      <details className="fold text-xs">
        <summary>{t.inferred}</summary>
        <DrawingNotes notes={modelNotes(sheet, locale)} />
      </details>
    </div>
  );
}
