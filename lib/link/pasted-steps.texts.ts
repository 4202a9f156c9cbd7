import { defineTexts } from "../i18n";

export const pastedStepsTexts = defineTexts({
  "pt-BR": {
    columns: { forceN: "Força", speedMmPerMin: "Velocidade", timePercent: "Tempo" },
    reading: (count: number, columns: string) =>
      `${count === 1 ? "1 etapa lida" : `${count} etapas lidas`}: ${columns}.`,
    inUnit: (column: string, unit: string) => `${column} em ${unit}`,
    noTable:
      "Não deu para ler. Cole só três colunas, ou use cabeçalhos como Força (N), Velocidade (mm/min) e Tempo (%).",
    tooMany: (max: number) => `Cole no máximo ${max} etapas.`,
    twoColumns: (column: string, first: string, second: string) =>
      `“${first}” e “${second}” podem ser a coluna ${column}. Cole só uma delas.`,
    noUnit: (heading: string, example: string) =>
      `Não reconhecemos uma unidade em “${heading}”. Escreva o cabeçalho como ${example}.`,
    unitElsewhere: (unit: string, example: string) =>
      `A tabela menciona “${unit}”, mas a coluna não diz a sua unidade. Use um cabeçalho como ${example}.`,
    surplus: (step: number) => `A etapa ${step} tem mais células do que o cabeçalho.`,
    cell: (column: string, step: number) => `${column}, etapa ${step}:`,
    empty: "a célula está vazia.",
  },
  en: {
    columns: { forceN: "Force", speedMmPerMin: "Speed", timePercent: "Time" },
    reading: (count, columns) => `${count === 1 ? "1 step" : `${count} steps`} read: ${columns}.`,
    inUnit: (column, unit) => `${column} in ${unit}`,
    noTable:
      "That could not be read. Paste just three columns, or use headings such as Force (N), Speed (mm/min) and Time (%).",
    tooMany: (max) => `Paste at most ${max} steps.`,
    twoColumns: (column, first, second) =>
      `Both “${first}” and “${second}” may be the ${column} column. Paste only one.`,
    noUnit: (heading, example) => `We recognize no unit in “${heading}”. Write the heading as ${example}.`,
    unitElsewhere: (unit, example) =>
      `The table mentions “${unit}”, but the column does not state its unit. Use a heading such as ${example}.`,
    surplus: (step) => `Step ${step} has more cells than there are headings.`,
    cell: (column, step) => `${column}, step ${step}:`,
    empty: "the cell is empty.",
  },
});
