import { defineTexts } from "../i18n";

/** English files are headed by the columns' keys, which programs can rely on. */
export const ORDER_HEADINGS = {
  sequence: "Sequência",
  quote: "Orçamento",
  accepted_on: "Aceito em",
  purchase_order: "Ordem de compra",
  customer: "Cliente",
  tax_id: "CNPJ ou CPF",
  item: "Item",
  kind: "Tipo",
  item_code: "Código no ERP",
  catalog_code: "Código no catálogo",
  order_code: "Código de pedido",
  description: "Descrição",
  length_mm: "Comprimento (mm)",
  grade: "Classe",
  ncm: "NCM",
  quantity: "Quantidade",
  screw_count: "Fusos por unidade",
  unit_price: "Preço unitário (R$)",
  discount_percent: "Desconto do item (%)",
  item_total: "Total do item (R$)",
  item_net: "Total do item com o desconto geral (R$)",
  order_added_taxes: "Impostos acrescidos ao pedido (R$)",
  order_freight: "Frete do pedido (R$)",
  order_total: "Total do pedido (R$)",
  payment_terms: "Condição de pagamento",
};

export const orderTexts = defineTexts({
  "pt-BR": {
    orders: "Pedidos",
    forErp: "Pedidos para o ERP",
    kinds: { screw: "fuso completo", nut: "castanha", shaft: "fuso", supportUnit: "mancal", free: "avulso" },
    tooMany: (most: string) => `São mais de ${most} pedidos. Exporte um mês de cada vez.`,
  },
  en: {
    orders: "Orders",
    forErp: "Orders for the ERP",
    kinds: { screw: "screw", nut: "nut", shaft: "shaft", supportUnit: "supportUnit", free: "free" },
    tooMany: (most) => `There are more than ${most} orders. Export one month at a time.`,
  },
});
