import { defineTexts } from "../i18n";

export const fileTexts = defineTexts({
  "pt-BR": {
    busy: "Há muitos arquivos sendo gerados agora. Tente de novo em um minuto.",
    badLink: "Este link não descreve uma configuração completa. Abra o configurador e baixe o arquivo de novo.",
    cadFormats: "Peça o arquivo como CÓDIGO.dxf ou CÓDIGO.step.",
    sheetFormats: "O endereço do arquivo termina em /pdf, /dxf ou /step.",
  },
  en: {
    busy: "Many files are being made right now. Try again in a minute.",
    badLink: "This link does not describe a whole configuration. Open the configurator and download the file again.",
    cadFormats: "Ask for the file as CODE.dxf or CODE.step.",
    sheetFormats: "The file's address ends in /pdf, /dxf or /step.",
  },
});
