import { Path, Svg, Text } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { Picture } from "@/lib/drawing/picture";
import { pathAttributes, textAttributes } from "@/lib/drawing/svg";
import { FONT_FAMILY } from "./font";

/** A picture as vectors, `width` points wide. */
export function PdfPicture({ picture, width }: { picture: Picture; width: number }): ReactNode {
  const height = (width * picture.height) / picture.width;
  return (
    <Svg viewBox={`0 0 ${picture.width} ${picture.height}`} width={width} height={height}>
      {picture.primitives.map((primitive, index) => {
        if (primitive.kind !== "text")
          return <Path key={index} strokeLinejoin="round" {...pathAttributes(primitive)} />;
        const { fontSize, fontWeight, ...placed } = textAttributes(primitive);
        const font = { fontFamily: FONT_FAMILY, fontSize, fontWeight: fontWeight ? 700 : 400 };
        return (
          <Text key={index} {...placed} {...font}>
            {primitive.text}
          </Text>
        );
      })}
    </Svg>
  );
}
