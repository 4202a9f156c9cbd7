import { defineTexts } from "./index";

export const commonTexts = defineTexts({
  "pt-BR": {
    search: "Buscar",
    save: "Salvar",
    cancel: "Cancelar",
    yes: "Sim",
    no: "Não",
    all: "Todos",
    pages: "Páginas",
    page: (page: number) => `Página ${page}`,
    previous: "Anterior",
    next: "Próxima",
    offline: "Sem resposta do servidor. O que você digitou continua aqui: confira a conexão e tente de novo.",
    verdict: { pass: "Atende", unverified: "Não verificado", fail: "Não atende" },
  },
  en: {
    search: "Search",
    save: "Save",
    cancel: "Cancel",
    yes: "Yes",
    no: "No",
    all: "All",
    pages: "Pages",
    page: (page) => `Page ${page}`,
    previous: "Previous",
    next: "Next",
    offline: "No answer from the server. What you typed is still here: check the connection and try again.",
    verdict: { pass: "Passes", unverified: "Unverified", fail: "Fails" },
  },
});
