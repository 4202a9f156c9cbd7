import { defineTexts } from "../i18n";
import type { CheckId } from "../sizing/model";

/** Where a stored report of method 1 said something else than today's does. */
export const methodOneTexts = defineTexts<{
  lacking: Partial<Record<CheckId, string>>;
  supportsNotOrdered: string;
  budget: string;
}>({
  "pt-BR": {
    lacking: {
      supportLife: "Nenhum mancal fixo do catálogo recebe o empuxo desta montagem.",
      supportLoad: "Nenhum mancal fixo do catálogo recebe o empuxo desta montagem.",
      motorPeakTorque: "O pico ocorre nas rampas, que este ciclo não descreve. Use ida e volta ou usinagem.",
      positioningError: "A soma está incompleta: falta a folga axial ou o erro de passo desta castanha.",
      maxTemperature: "O fabricante não declara uma faixa de temperatura.",
    },
    supportsNotOrdered: "Como os mancais não estão no pedido, não entram no veredito.",
    budget: "Soma de pior caso. A rigidez da castanha, que os catálogos não dão, e a dos mancais ficam de fora.",
  },
  en: {
    lacking: {
      supportLife: "No fixed unit of the catalog takes the thrust in this mounting.",
      supportLoad: "No fixed unit of the catalog takes the thrust in this mounting.",
      motorPeakTorque:
        "The peak comes in the ramps, which this cycle does not describe. Use out and back, or machining.",
      positioningError: "The sum is incomplete: this nut's backlash or lead error is not stated.",
      maxTemperature: "The manufacturer states no temperature range.",
    },
    supportsNotOrdered: "As the units are not in the order, they do not count in the verdict.",
    budget: "A worst-case sum. It leaves out the nut's rigidity, which the catalogs do not give, and the bearings'.",
  },
});
