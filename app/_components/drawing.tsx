import type { ReactNode } from "react";
import type { Picture } from "@/lib/drawing/picture";
import { pathAttributes, textAttributes } from "@/lib/drawing/svg";

/** Shows at its natural size, or smaller where there is less room. `className="w-full"` lets it grow. */
export function PictureSvg({ picture, className = "" }: { picture: Picture; className?: string }): ReactNode {
  const { width, height, description, primitives } = picture;
  return (
    <svg
      role="img"
      aria-label={description}
      viewBox={`0 0 ${width} ${height}`}
      width={width}
      height={height}
      strokeLinejoin="round"
      className={`h-auto max-w-full ${className}`}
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
