import sharp from "sharp";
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

/** A hexagon nut, with no letters: the server may have no fonts. */
const MARK = `<svg xmlns="http://www.w3.org/2000/svg" width="208" height="240" viewBox="0 0 52 60">
  <path d="M26 0l26 15v30l-26 15l-26-15v-30z" fill="#0b5cad"/>
  <circle cx="26" cy="30" r="15" fill="#fff"/>
  <path d="M15 27l22-6M14 34l24-7M17 40l20-6" stroke="#0b5cad" stroke-width="2.5" stroke-linecap="round"/>
</svg>`;

/** In base64, as an admin would upload it. */
export async function sampleLogo(): Promise<string> {
  return (await sharp(Buffer.from(MARK)).png().toBuffer()).toString("base64");
}
