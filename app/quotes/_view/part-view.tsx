import type { ReactNode } from "react";
import type { Display } from "@/lib/quantities/units";
import type { PartSheet } from "@/lib/quote/part";
import { partDrawing } from "@/lib/quote/part-drawing";
import { partFacts } from "@/lib/quote/part-words";
import { DrawingNotes, NutDrawing, PictureSvg } from "../../_components/drawing";
import { Facts } from "../../_components/list";

/** A part sold alone, drawn with its dimensions. */
export function PartView({ part, display }: { part: PartSheet; display: Display }): ReactNode {
  const { locale } = display;
  const facts = <Facts rows={partFacts(part, display)} />;
  if (part.kind === "nut") {
    return (
      <div className="stack">
        <NutDrawing nut={part.nut} series={part.series} locale={locale} />
        {facts}
      </div>
    );
  }
  const { picture, note } = partDrawing(part, locale);
  return (
    <div className="stack gap-2">
      <div className="flex flex-wrap items-center gap-x-8 gap-y-3">
        <PictureSvg picture={picture} />
        {facts}
      </div>
      <DrawingNotes notes={[note]} />
    </div>
  );
}
