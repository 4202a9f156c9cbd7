import type { Picture } from "@/lib/drawing/picture";

export const textsOf = (...pictures: Picture[]) =>
  pictures.flatMap(({ primitives }) => primitives.flatMap((each) => (each.kind === "text" ? [each.text] : [])));
