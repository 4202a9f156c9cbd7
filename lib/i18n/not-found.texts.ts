import { defineTexts } from "./index";

export const notFoundTexts = defineTexts({
  "pt-BR": {
    title: "Página não encontrada",
    help: "O endereço pode estar incompleto, ou pertencer a outra conta.",
    toConfigurator: "Ir para o configurador",
  },
  en: {
    title: "Page not found",
    help: "The address may be incomplete, or belong to another account.",
    toConfigurator: "Go to the configurator",
  },
});
