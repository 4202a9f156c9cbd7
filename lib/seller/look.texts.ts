import { defineTexts } from "../i18n";

export const lookTexts = defineTexts({
  "pt-BR": {
    title: "Aparência e site",
    lead: "A sua cor, os seus textos legais e o configurador dentro do seu site.",
    accentColor: {
      label: "Cor de destaque",
      help: "Em páginas, e-mails e PDFs. Uma cor clara é escurecida até ficar legível.",
    },
    badColor: "Informe uma cor como #0b5cad.",
    privacyNotice: {
      label: "Aviso de privacidade",
      help: "Texto simples. Ganha um link no rodapé e na criação de conta.",
    },
    termsOfSale: {
      label: "Condições gerais de venda",
      help: "Texto simples. Ganha um link no rodapé, e cada proposta leva a versão do dia em que foi emitida.",
    },
    termsApply: "Valem as condições gerais de venda anexas.",
    site: "No seu site",
    embedOrigins: {
      label: "Sites que podem exibir o configurador",
      help: "Um por linha, como https://www.example.com. Com e sem www são dois sites.",
    },
    badOrigin: (text: string) =>
      `“${text}” não é o endereço de um site. Escreva como https://www.example.com, sem curingas.`,
    localOnly:
      "O endereço do Fuso ainda é localhost. Quem cuida do servidor precisa definir APP_URL, para o seu site e os links dos e-mails funcionarem.",
    snippet: "Cole isto na página, onde o configurador deve aparecer",
    noSnippet: "Informe um site e salve para obter o trecho de código.",
  },
  en: {
    title: "Look and site",
    lead: "Your colour, your legal texts, and the configurator inside your own site.",
    accentColor: {
      label: "Accent colour",
      help: "On pages, mail and PDFs. A light one is darkened until it is readable.",
    },
    badColor: "Enter a colour such as #0b5cad.",
    privacyNotice: { label: "Privacy notice", help: "Plain text. It is linked from the footer and from sign-up." },
    termsOfSale: {
      label: "Terms of sale",
      help: "Plain text. It is linked from the footer, and each proposal carries it as it was on the day of issue.",
    },
    termsApply: "The attached terms of sale apply.",
    site: "On your site",
    embedOrigins: {
      label: "Sites that may show the configurator",
      help: "One on each line, such as https://www.example.com. With and without www are two sites.",
    },
    badOrigin: (text) => `“${text}” is not a site's address. Write it like https://www.example.com, without wildcards.`,
    localOnly:
      "Fuso's address is still localhost. Whoever runs the server has to set APP_URL, for your site and the links in mail to work.",
    snippet: "Paste this into the page, where the configurator should appear",
    noSnippet: "List a site and save to get the snippet.",
  },
});
