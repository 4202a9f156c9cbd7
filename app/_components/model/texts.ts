import { defineTexts } from "@/lib/i18n";

export const modelTexts = defineTexts({
  "pt-BR": {
    picture: "Conjunto em 3D",
    help: "Arraste para girar; role ou use dois dedos para aproximar. No teclado: setas, + e −. A hélice é ilustrativa.",
    noWebGl: "Este navegador não mostra 3D. O desenho acima tem as mesmas medidas.",
    focus: { whole: "Tudo", nut: "Castanha", end: "Ponta" },
    play: "Mover",
    pause: "Parar",
    position: "Posição no curso",
    dimensions: "Mostrar D, L, A, W e Q",
  },
  en: {
    picture: "Assembly in 3D",
    help: "Drag to turn; scroll or pinch to zoom. By keyboard: arrows, + and −. The helix is only an illustration.",
    noWebGl: "This browser cannot show 3D. The drawing above has the same dimensions.",
    focus: { whole: "All", nut: "Nut", end: "End" },
    play: "Move",
    pause: "Stop",
    position: "Position in the stroke",
    dimensions: "Show D, L, A, W and Q",
  },
});
