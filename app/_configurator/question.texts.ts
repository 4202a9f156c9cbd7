import { defineTexts } from "@/lib/i18n";

export const askingTexts = defineTexts({
  "pt-BR": {
    atLeastThat: "O meu tem pelo menos isso",
    addWeight: "Somar o peso a cada etapa",
    usualRamps: "Usar rampas de 0,2 s",
    compressed: "Sim, pode ser comprimido",
    useThis: "Usar",
    wouldLose: (shortfall: string) => `Nesse caso: ${shortfall}.`,
    answer: "Responder",
    inTheForm: "Informe no formulário:",
  },
  en: {
    atLeastThat: "Mine has at least that",
    addWeight: "Add the weight to every step",
    usualRamps: "Use ramps of 0.2 s",
    compressed: "Yes, it can be compressed",
    useThis: "Use this",
    wouldLose: (shortfall) => `In that case: ${shortfall}.`,
    answer: "Answer",
    inTheForm: "Give it in the form:",
  },
});
