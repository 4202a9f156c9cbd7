import { defineTexts } from "@/lib/i18n";

export const axisFormTexts = defineTexts({
  "pt-BR": {
    title: "Seu eixo",
    calculate: "Calcular",
    automatic: "automático",
    unitOf: (field: string) => `${field}: unidade`,
    lives: {
      machiningCentre: "Centro de usinagem",
      automaticControl: "Automação",
      production: "Produção",
      otherEquipment: "Outros",
    },
    cycleHelp: {
      move: "Acelera, percorre o curso, freia, volta e descansa.",
      machining: "Aproximação rápida, avanço sob a força de corte e retorno rápido.",
      duty: "Força total de cada etapa, com peso, atrito e inércia. O sinal dá o sentido.",
      steady: "O método da OBR: deixa a aceleração de fora.",
    },
    groups: {
      cycle: "Ciclo e forças",
      shaft: "Fuso e mancais",
      motor: "Motor e transmissão",
      safety: "Segurança e regime",
      accuracy: "Precisão e ambiente",
      ownNut: "Sua castanha",
    },
    spanDigest: "vão",
    noLimits: "sem limites",
    notSaid: "Não informado",
    curve: {
      columns: { rpm: "Rotação", torqueNm: "Torque" },
      cell: (column: string, point: number) => `${column}, ponto ${point} da curva`,
    },
    steps: {
      cell: (column: string, step: number) => `${column}, etapa ${step}`,
      remove: (step: number) => `Remover a etapa ${step}`,
      total: (percent: string) => `Soma dos tempos: ${percent} %`,
      paste: "Colar de uma planilha",
      pasteHelp: "Força, velocidade e % do tempo. Um cabeçalho pode dar outra ordem e outras unidades.",
    },
  },
  en: {
    title: "Your axis",
    calculate: "Calculate",
    automatic: "automatic",
    unitOf: (field) => `${field}: unit`,
    lives: {
      machiningCentre: "Machining centre",
      automaticControl: "Automation",
      production: "Production",
      otherEquipment: "Other",
    },
    cycleHelp: {
      move: "Accelerates, runs the stroke, brakes, returns and rests.",
      machining: "Rapid approach, feed under the cutting force, rapid return.",
      duty: "Each step's total force, with weight, friction and inertia. The sign gives its direction.",
      steady: "OBR's method: it leaves acceleration out.",
    },
    groups: {
      cycle: "Cycle and forces",
      shaft: "Shaft and supports",
      motor: "Motor and drive",
      safety: "Safety and duty",
      accuracy: "Accuracy and surroundings",
      ownNut: "Your nut",
    },
    spanDigest: "span",
    noLimits: "no limits",
    notSaid: "Not said",
    curve: {
      columns: { rpm: "Speed", torqueNm: "Torque" },
      cell: (column, point) => `${column}, point ${point} of the curve`,
    },
    steps: {
      cell: (column, step) => `${column}, step ${step}`,
      remove: (step) => `Remove step ${step}`,
      total: (percent) => `Shares add up to ${percent} %`,
      paste: "Paste from a spreadsheet",
      pasteHelp: "Force, speed and % of time. A heading row may give another order and other units.",
    },
  },
});
