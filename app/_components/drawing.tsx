import type { ReactNode } from "react";
import { furtherDimensions, mainDimensions } from "@/lib/drawing/dimension-rows";
import { drawingNotes } from "@/lib/drawing/notes";
import { nutDrawing } from "@/lib/drawing/nut-drawing";
import type { DrawnNut } from "@/lib/drawing/nut-form";
import type { Picture } from "@/lib/drawing/picture";
import { pathAttributes, textAttributes } from "@/lib/drawing/svg";
import type { Locale } from "@/lib/i18n";

/** Shows at its natural size, or smaller where there is less room. A `className` with a width of its own replaces that. */
export function PictureSvg({ picture, className = "max-w-full" }: { picture: Picture; className?: string }): ReactNode {
  const { width, height, description, primitives } = picture;
  return (
    <svg
      role="img"
      aria-label={description}
      viewBox={`0 0 ${width} ${height}`}
      width={width}
      height={height}
      strokeLinejoin="round"
      className={`h-auto [font-variant-ligatures:none] ${className}`}
    >
      {primitives.map((primitive, index) =>
        primitive.kind === "text" ? (
          <text key={index} {...textAttributes(primitive)}>
            {primitive.text}
          </text>
        ) : (
          <path key={index} {...pathAttributes(primitive)} />
        ),
      )}
    </svg>
  );
}

type NutProps = DrawnNut & { locale: Locale };

/** The side and front views alone. They stack where there is no room for both. */
export function NutViews({ locale, ...drawn }: NutProps): ReactNode {
  return <Views views={Object.values(nutDrawing(drawn, locale))} />;
}

export function Views({ views }: { views: Picture[] }): ReactNode {
  return (
    <div className="flex flex-wrap items-end justify-center gap-x-4 gap-y-2">
      {views.map((view) => (
        <PictureSvg key={view.description} picture={view} className="max-w-96 min-w-0 grow basis-72" />
      ))}
    </div>
  );
}

export function DrawingNotes({ notes }: { notes: string[] }): ReactNode {
  return (
    <ul className="list-disc pl-4 text-xs text-muted">
      {notes.map((note) => (
        <li key={note}>{note}</li>
      ))}
    </ul>
  );
}

/** The views, the table of dimensions and what the drawing infers. */
export function NutDrawing({ locale, moreNotes = [], ...drawn }: NutProps & { moreNotes?: string[] }): ReactNode {
  return (
    <div className="stack @container">
      <NutViews {...drawn} locale={locale} />
      <dl className="grid grid-cols-2 gap-x-4 gap-y-3 border-t border-line pt-4 @lg:grid-cols-5">
        {[...mainDimensions(drawn, locale), ...furtherDimensions(drawn, locale)].map(({ letter, meaning, value }) => (
          <div key={meaning}>
            <dt className="text-xs text-muted">{meaning}</dt>
            <dd className="font-medium wrap-anywhere [font-variant-ligatures:none]">
              {letter && <b className="text-accent">{letter} </b>}
              {value}
            </dd>
          </div>
        ))}
      </dl>
      <DrawingNotes notes={[...drawingNotes(drawn, locale), ...moreNotes]} />
    </div>
  );
}
