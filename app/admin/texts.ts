import { defineTexts } from "@/lib/i18n";

export const homeTexts = defineTexts({
  "pt-BR": {
    title: "Início",
    progress: (done: number, all: number) =>
      done === all ? "Tudo pronto para vender." : `${done} de ${all} passos feitos.`,
    done: "Feito",
    toDo: "A fazer",
    steps: {
      company: "Empresa e logotipo",
      brands: "Marcas vendidas",
      prices: "Preços",
      mail: "E-mail de teste",
      team: "Equipe",
      backup: "Cópia de segurança",
      security: "Regras de segurança",
    },
    noDetails: "Informe CNPJ, endereço e e-mail: eles saem nas propostas.",
    noLogo: "Falta o logotipo.",
    company: "Saem nas páginas, nos e-mails e nos PDFs.",
    brands: (names: string) => (names ? `Os clientes veem ${names}.` : "Nenhuma castanha é oferecida."),
    prices: (priced: string, all: string) =>
      `Castanhas com preço publicado: ${priced} de ${all}. Um fuso completo também leva o metro e a usinagem das pontas.`,
    mail: {
      noServer: "Quem cuida do servidor precisa definir SMTP_URL.",
      untested: "Envie um para você.",
      waiting: "O teste está na fila.",
      failing: "Há e-mails que não saem.",
      delivered: "O servidor de e-mail aceitou o teste.",
    },
    team: (staff: number) => (staff > 1 ? `${staff} pessoas têm acesso.` : "Só você tem acesso. Convide quem vende."),
    unreviewed: "Leia as regras recomendadas e salve as suas.",
    warnings: (count: number) => (count === 0 ? "Nenhum aviso." : count === 1 ? "Há 1 aviso." : `Há ${count} avisos.`),
    more: "Depois, se quiser",
  },
  en: {
    title: "Home",
    progress: (done, all) => (done === all ? "All set to sell." : `${done} of ${all} steps done.`),
    done: "Done",
    toDo: "To do",
    steps: {
      company: "Company and logo",
      brands: "Brands sold",
      prices: "Prices",
      mail: "A test mail",
      team: "The team",
      backup: "A backup",
      security: "Security rules",
    },
    noDetails: "Give the CNPJ, address and e-mail: proposals print them.",
    noLogo: "The logo is missing.",
    company: "They show on pages, in mail and in PDFs.",
    brands: (names) => (names ? `Customers see ${names}.` : "No nut is on offer."),
    prices: (priced, all) =>
      `Nuts with a published price: ${priced} of ${all}. A whole screw also takes the shaft by the metre and its machined ends.`,
    mail: {
      noServer: "Whoever runs the server has to set SMTP_URL.",
      untested: "Send one to yourself.",
      waiting: "The test is queued.",
      failing: "Some mail is not going out.",
      delivered: "The mail server took the test.",
    },
    team: (staff) => (staff > 1 ? `${staff} people have access.` : "Only you have access. Invite those who sell."),
    unreviewed: "Read the recommended rules and save yours.",
    warnings: (count) =>
      count === 0 ? "No warnings." : count === 1 ? "There is 1 warning." : `There are ${count} warnings.`,
    more: "Later, if you wish",
  },
});
