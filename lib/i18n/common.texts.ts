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
    copying: { copy: "Copiar", copied: "Copiado.", copyByHand: "O texto está selecionado: copie com Ctrl+C." },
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
    copying: { copy: "Copy", copied: "Copied.", copyByHand: "The text is selected: copy it with Ctrl+C." },
    offline: "No answer from the server. What you typed is still here: check the connection and try again.",
    verdict: { pass: "Passes", unverified: "Unverified", fail: "Fails" },
  },
});
