import { defineTexts } from "../i18n";

export const versionTexts = defineTexts({
  "pt-BR": {
    unknownVersion: (version: number) => `A versão ${version} não existe.`,
    unknownCatalog: (version: number) => `O catálogo não tem a versão ${version}.`,
  },
  en: {
    unknownVersion: (version) => `There is no version ${version}.`,
    unknownCatalog: (version) => `The catalog has no version ${version}.`,
  },
});
