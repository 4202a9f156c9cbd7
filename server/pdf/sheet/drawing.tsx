import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { assemblyDrawing } from "@/lib/drawing/assembly-drawing";
import { furtherDimensions, mainDimensions } from "@/lib/drawing/dimension-rows";
import { assemblyNotes, drawingNotes } from "@/lib/drawing/notes";
import { nutDrawing } from "@/lib/drawing/nut-drawing";
import type { Locale } from "@/lib/i18n";
import { reportTexts } from "@/lib/report/texts";
import type { Sheet } from "@/lib/sheet/model";
import { Facts, Heading, Note, ROW, Tiles } from "../blocks";
import { TEXT_WIDTH } from "../paper";
import { PdfPicture } from "../picture";

/** The assembly, the nut's two views, its dimensions and what is inferred. */
export function SheetDrawing({ sheet, locale }: { sheet: Sheet; locale: Locale }): ReactNode {
  const { side, front } = nutDrawing(sheet, locale);
  const main = mainDimensions(sheet, locale).map(({ letter, meaning, value }) => ({
    figure: `${letter} ${value}`,
    label: meaning,
  }));
  const further = furtherDimensions(sheet, locale).map(({ letter, meaning, value }) => ({
    label: meaning,
    value: `${letter} ${value}`.trim(),
  }));
  return (
    <>
      <View wrap={false}>
        <Heading>{reportTexts[locale].headings.drawing}</Heading>
        <PdfPicture picture={assemblyDrawing(sheet, locale)} width={TEXT_WIDTH} />
      </View>
      <View wrap={false} style={[ROW, { justifyContent: "space-around", marginTop: 8 }]}>
        <PdfPicture picture={side} width={0.47 * TEXT_WIDTH} />
        <PdfPicture picture={front} width={0.47 * TEXT_WIDTH} />
      </View>
      <Tiles tiles={main} />
      <Facts facts={further} paired />
      <Note>{[...drawingNotes(sheet, locale), ...assemblyNotes(sheet, locale)].join(" ")}</Note>
    </>
  );
}
