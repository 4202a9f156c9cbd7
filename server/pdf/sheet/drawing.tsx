import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { assemblyDrawing } from "@/lib/drawing/assembly-drawing";
import { furtherDimensions, mainDimensions } from "@/lib/drawing/dimension-rows";
import { assemblyNotes, drawingNotes } from "@/lib/drawing/notes";
import { nutDrawing } from "@/lib/drawing/nut-drawing";
import { INKS } from "@/lib/drawing/pens";
import type { Locale } from "@/lib/i18n";
import type { Sheet } from "@/lib/sheet/model";
import { pdfTexts } from "@/lib/texts/pdf";
import { BOLD, Facts, Heading, ROW, SMALL } from "../blocks";
import { TEXT_WIDTH } from "../paper";
import { PdfPicture } from "../picture";

const MAIN_CELL = { flex: 1, gap: 2, padding: 5, backgroundColor: INKS.tint };

/** The assembly, the nut's two views, its dimensions and what is inferred. */
export function SheetDrawing({ sheet, locale }: { sheet: Sheet; locale: Locale }): ReactNode {
  const t = pdfTexts[locale];
  const { side, front } = nutDrawing(sheet, locale);
  const further = furtherDimensions(sheet, locale).map(({ letter, meaning, value }) => ({
    label: meaning,
    value: `${letter} ${value}`.trim(),
  }));
  return (
    <>
      <View wrap={false}>
        <Heading>{t.drawing}</Heading>
        <PdfPicture picture={assemblyDrawing(sheet, locale)} width={TEXT_WIDTH} />
      </View>
      <View wrap={false} style={[ROW, { justifyContent: "space-around", marginTop: 8 }]}>
        <PdfPicture picture={side} width={0.47 * TEXT_WIDTH} />
        <PdfPicture picture={front} width={0.47 * TEXT_WIDTH} />
      </View>
      <View wrap={false}>
        <Heading>{t.dimensions}</Heading>
        <View style={[ROW, { gap: 3, marginBottom: 3 }]}>
          {mainDimensions(sheet, locale).map(({ letter, meaning, value }) => (
            <View key={letter} style={MAIN_CELL}>
              <Text style={[BOLD, { fontSize: 10.5 }]}>{`${letter} ${value}`}</Text>
              <Text style={SMALL}>{meaning}</Text>
            </View>
          ))}
        </View>
        <Facts facts={further} columns={2} />
      </View>
      <Text style={[SMALL, { marginTop: 5 }]}>
        {[...drawingNotes(sheet, locale), ...assemblyNotes(sheet, locale)].join(" ")}
      </Text>
    </>
  );
}
