import { defineTexts } from "../../i18n";

export const chartTexts = defineTexts({
  "pt-BR": {
    time: "Tempo",
    speed: "Velocidade",
    force: "Força",
    torque: "Torque no motor",
    span: "Distância entre mancais",
    rpm: "Rotação",
    largestForce: "Força máxima do ciclo",
    life: "Vida útil",
    requiredLife: "Vida exigida",
    dnLimit: "Limite DN",
    loadLimit: "Estática ou tensão",
    operatingPoint: "Seu eixo",
    speedTitle: "Rotação admissível × distância entre mancais",
    bucklingTitle: "Carga de flambagem × distância entre mancais",
    lifeTitle: "Vida útil × carga",
    overCycle: (quantity: string) => `${quantity} ao longo do ciclo`,
    spanSummary: (span: string, demand: string, allowed: string, limit: string) =>
      `Com ${span} entre mancais, o eixo exige ${demand}. Admissível: ${allowed}. ${limit}.`,
    lifeSummary: (force: string, life: string, doubled: string, required: string) =>
      `Com força máxima de ${force}, a vida é de ${life}; com o dobro de todas as forças, ${doubled}. Exigida: ${required}.`,
    constant: (value: string) => `Constante em ${value}.`,
    cycleSummary: (min: string, max: string, time: string) => `De ${min} a ${max}, em um ciclo de ${time}.`,
  },
  en: {
    time: "Time",
    speed: "Speed",
    force: "Force",
    torque: "Motor torque",
    span: "Bearing span",
    rpm: "Speed",
    largestForce: "The cycle's largest force",
    life: "Life",
    requiredLife: "Required life",
    dnLimit: "DN limit",
    loadLimit: "Static or stress",
    operatingPoint: "Your axis",
    speedTitle: "Allowed speed against span",
    bucklingTitle: "Buckling load against span",
    lifeTitle: "Life against load",
    overCycle: (quantity) => `${quantity} over the cycle`,
    spanSummary: (span, demand, allowed, limit) =>
      `At a span of ${span} the axis needs ${demand}. Allowed: ${allowed}. ${limit}.`,
    lifeSummary: (force, life, doubled, required) =>
      `With a largest force of ${force} the life is ${life}; with all forces doubled, ${doubled}. Required: ${required}.`,
    constant: (value) => `Constant at ${value}.`,
    cycleSummary: (min, max, time) => `From ${min} to ${max}, in a cycle of ${time}.`,
  },
});
