import type { Seller } from "@/lib/seller/model";

export const SAMPLE_SELLER: Partial<Seller> = {
  name: "Fusos de Exemplo Ltda.",
  taxId: "EXEMPLO1000107",
  address: "Rua de Exemplo, 100\nSão Paulo, SP",
  email: "orcamentos@example.com",
  phone: "(11) 0000-0001",
  isSample: true,
  showEstimates: true,
  showAvailability: true,
  privacyNotice:
    "Aviso de privacidade de exemplo. Aqui a sua empresa diz que dados guarda, para quê, e quem responde por eles.",
  termsOfSale:
    "Condições de exemplo.\n\n1. Fusos cortados ou usinados sob medida não são devolvidos.\n\n2. O prazo de entrega conta da ordem de compra.",
  paymentTerms: "28 dias da nota fiscal (exemplo)",
  taxLines: [
    { label: "ICMS (exemplo)", ratePercent: 18, included: true },
    { label: "IPI (exemplo)", ratePercent: 5, included: false },
  ],
};
