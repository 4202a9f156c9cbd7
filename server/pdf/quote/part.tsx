import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { furtherDimensions, mainDimensions } from "@/lib/drawing/dimension-rows";
import { drawingNotes } from "@/lib/drawing/notes";
import { nutDrawing } from "@/lib/drawing/nut-drawing";
import type { Display } from "@/lib/quantities/units";
import type { PartSheet } from "@/lib/quote/part";
import { partDrawing } from "@/lib/quote/part-drawing";
import { partDescription, partFacts } from "@/lib/quote/part-words";
import { partTexts } from "@/lib/quote/part.texts";
import { quoteTexts } from "@/lib/quote/texts";
import { BOLD, Facts, MUTED, Note, Notice, ROW } from "../blocks";
import { TEXT_WIDTH } from "../paper";
import { PdfPicture } from "../picture";

/** A part sold alone, with its drawing and dimensions. It is kept whole, and several share a page. */
export function PartAnnex({ title, part, display }: { title: string; part: PartSheet; display: Display }): ReactNode {
  const { locale } = display;
  const drawn = part.kind === "nut" ? undefined : partDrawing(part, locale);
  const nut = part.kind === "nut" ? part : undefined;
  const pictures = nut ? Object.values({ ...nutDrawing(nut, locale) }) : drawn ? [drawn.picture] : [];
  const dimensions = nut ? [...mainDimensions(nut, locale), ...furtherDimensions(nut, locale)] : [];
  const facts = dimensions.map(({ letter, meaning, value }) => ({
    label: meaning,
    value: `${letter} ${value}`.trim(),
  }));
  const doubt = part.kind !== "supportUnit" && part.nut.doubt;
  return (
    <View wrap={false} style={{ marginBottom: 18 }}>
      <Text style={[BOLD, { fontSize: 12 }]}>{title}</Text>
      <Text
        style={MUTED}
      >{`${partDescription(part, locale)} ${quoteTexts[locale].catalogVersion(part.catalogVersion)}.`}</Text>
      <Notice tone="warn">{partTexts[locale].notChecked}</Notice>
      {doubt && <Notice tone="warn">{doubt[locale]}</Notice>}
      <View style={[ROW, { justifyContent: "space-around", marginVertical: 6 }]}>
        {pictures.map((picture) => (
          <PdfPicture key={picture.description} picture={picture} width={0.42 * TEXT_WIDTH} />
        ))}
      </View>
      <Facts facts={[...facts, ...partFacts(part, display)]} paired />
      <Note>{nut ? drawingNotes(nut, locale).join(" ") : (drawn?.note ?? "")}</Note>
    </View>
  );
}
