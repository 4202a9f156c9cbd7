import { defineTexts } from "@/lib/i18n";

export const adjustTexts = defineTexts({
  "pt-BR": {
    lead: "O reajuste vai para o rascunho. Você vê cada preço novo antes de publicar.",
    percent: "Percentual",
    percentHelp: "7,5 aumenta 7,5 %; -10 reduz 10 %. O resultado é arredondado ao centavo.",
    group: "Quais preços",
    groupHelp: "Células vazias continuam vazias.",
    groups: { all: "Todos", parts: "Castanhas e mancais", shafts: "Fusos por metro", machining: "Usinagem das pontas" },
    search: "Quais linhas",
    searchHelp: "Um fabricante, uma série ou parte de um código, como OBR ou BK. Em branco, a lista inteira.",
    apply: "Reajustar no rascunho",
  },
  en: {
    lead: "The change goes into the draft. You see each new price before you publish.",
    percent: "Percentage",
    percentHelp: "7.5 raises by 7.5 %; -10 lowers by 10 %. The result is rounded to the centavo.",
    group: "Which prices",
    groupHelp: "Empty cells stay empty.",
    groups: { all: "All", parts: "Nuts and support units", shafts: "Shafts per metre", machining: "End machining" },
    search: "Which rows",
    searchHelp: "A manufacturer, a series or part of a code, such as OBR or BK. Left blank, the whole list.",
    apply: "Adjust in the draft",
  },
});
