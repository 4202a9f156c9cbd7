import { defineTexts } from "@/lib/i18n";

/** A quote's files and its approval link, on both sides. */
export const sharingTexts = defineTexts({
  "pt-BR": {
    files: "Arquivos",
    attach: "Anexar um arquivo",
    file: "Arquivo",
    fileHelp: (mb: number, count: number, allMb: number, types: string) =>
      `Desenho das pontas, foto da peça, ordem de compra. Cliente e vendas veem todos. Até ${mb} MB cada, e ${count} arquivos ou ${allMb} MB ao todo: ${types}.`,
    drawing: "Desenho das pontas",
    drawingHelp: (mb: number) =>
      `As pontas serão usinadas conforme o seu desenho: anexe-o agora, ou depois na página do orçamento. PDF, DXF, DWG, STEP ou foto, até ${mb} MB.`,
    drawingAwaited: "Falta o desenho das pontas, que serão usinadas conforme o desenho do cliente.",
    send: "Anexar",
    remove: "Remover",
    link: "Link de aprovação",
    linkHelp:
      "Quem tiver o link lê e aceita a revisão em vigor, sem conta. Ele não mostra mensagens, notas nem arquivos.",
    create: "Criar o link",
    revoke: "Revogar o link",
    whatsApp: "Enviar por WhatsApp",
    greeting: (number: string, seller: string, total: string, day: string, url: string) =>
      `Segue o orçamento ${number} de ${seller}: ${total}, válido até ${day}. Para ver, baixar o PDF e aprovar: ${url}`,
  },
  en: {
    files: "Files",
    attach: "Attach a file",
    file: "File",
    fileHelp: (mb, count, allMb, types) =>
      `A drawing of the ends, a photo of the part, the purchase order. The customer and sales see them all. Up to ${mb} MB each, and ${count} files or ${allMb} MB in all: ${types}.`,
    drawing: "Drawing of the ends",
    drawingHelp: (mb) =>
      `The ends will be machined to your drawing: attach it now, or later on the quote's page. PDF, DXF, DWG, STEP or a photo, up to ${mb} MB.`,
    drawingAwaited: "The drawing of the ends is missing, and they are to be machined to the customer's drawing.",
    send: "Attach",
    remove: "Remove",
    link: "Approval link",
    linkHelp:
      "Whoever has the link reads and accepts the revision in force, with no account. It shows no messages, notes or files.",
    create: "Make the link",
    revoke: "Revoke the link",
    whatsApp: "Send by WhatsApp",
    greeting: (number, seller, total, day, url) =>
      `Here is quote ${number} from ${seller}: ${total}, valid until ${day}. To see it, download the PDF and approve: ${url}`,
  },
});
