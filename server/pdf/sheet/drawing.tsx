import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { assemblyDrawing } from "@/lib/drawing/assembly-drawing";
import { furtherDimensions, mainDimensions } from "@/lib/drawing/dimension-rows";
import { endDrawings } from "@/lib/drawing/end-drawings";
import { assemblyNotes, drawingNotes } from "@/lib/drawing/notes";
import { nutDrawing } from "@/lib/drawing/nut-drawing";
import type { Picture } from "@/lib/drawing/picture";
import type { Locale } from "@/lib/i18n";
import type { Sheet } from "@/lib/sheet/model";
import { Facts, Note, ROW, Tiles } from "../blocks";
import { TEXT_WIDTH } from "../paper";
import { PdfPicture } from "../picture";

/** The page's width in picture units, at which a line's drawings fit one page and their texts are 7 points high. */
const PICTURE_WIDTH = 900;

function Views({ views }: { views: Picture[] }): ReactNode {
  const width = Math.max(
    PICTURE_WIDTH,
    views.reduce((sum, view) => sum + view.width, 0),
  );
  return (
    <View wrap={false} style={[ROW, { justifyContent: "space-evenly", alignItems: "flex-end", marginTop: 4 }]}>
      {views.map((view, index) => (
        <PdfPicture key={index} picture={view} width={(TEXT_WIDTH * view.width) / width} />
      ))}
    </View>
  );
}

interface DrawingProps {
  sheet: Sheet;
  locale: Locale;
  /** A quote's page has its own heading in place of a title block. A datasheet's ends are on its production sheet. */
  inQuote: boolean;
}

/** The assembly, the nut's dimensions and two views, the ends' details and what is inferred. */
export function SheetDrawing({ sheet, locale, inQuote }: DrawingProps): ReactNode {
  const main = mainDimensions(sheet, locale).map(({ letter, meaning, value }) => ({
    figure: `${letter} ${value}`,
    label: meaning,
  }));
  const further = furtherDimensions(sheet, locale).map(({ letter, meaning, value }) => ({
    label: meaning,
    value: `${letter} ${value}`.trim(),
  }));
  const ends = inQuote ? endDrawings(sheet, locale, 0) : [];
  const endNotes = inQuote || sheet.edition === 1 ? assemblyNotes(sheet, locale) : [];
  return (
    <>
      <Views views={[assemblyDrawing(sheet, locale, PICTURE_WIDTH, !inQuote)]} />
      <Tiles tiles={main} />
      <Views views={Object.values(nutDrawing(sheet, locale))} />
      <Facts facts={further} paired />
      {ends.length > 0 && <Views views={ends} />}
      <Note>{[...drawingNotes(sheet, locale), ...endNotes].join(" ")}</Note>
    </>
  );
}
