import type { Range } from "../input/range";

export const FREIGHT_TERMS = ["CIF", "FOB"] as const;
export type Freight = (typeof FREIGHT_TERMS)[number];

/** The seller's own data: there is no tax engine. */
export interface TaxLine {
  label: string;
  ratePercent: number;
  /** Already in the prices, or added to them. */
  included: boolean;
}

/** The one seller of an installation. A text that the admin has not filled in is empty. */
export interface Seller {
  name: string;
  taxId: string;
  address: string;
  email: string;
  phone: string;
  /** A PNG as a data URL. */
  logo: string | null;
  timeZone: string;
  isSample: boolean;
  /** Customers see non-binding estimates from the price list. */
  showEstimates: boolean;
  showAvailability: boolean;
  /** Changes with every write of availability, and is empty before the first. */
  availabilityStamp: string;
  /** `#rrggbb`. Show it only through `paletteOf`. */
  accentColor: string;
  privacyNotice: string;
  termsOfSale: string;
  /** The sites that may show the configurator in a frame. */
  embedOrigins: string[];
  // What a new quote starts with.
  paymentTerms: string;
  freight: Freight;
  ncm: string;
  taxLines: TaxLine[];
  validityDays: number;
}

export const MAX_TAX_LINES = 6;
export const MAX_LOGO_BYTES = 2_000_000;
export const MAX_LEGAL_TEXT_LENGTH = 30_000;
export const TIME_ZONES = [...new Set([...Intl.supportedValuesOf("timeZone"), "UTC"])];
export const TAX_RATE_PERCENT: Range = { min: 0, max: 100, unit: "%" };
export const VALIDITY_DAYS: Range = { min: 1, max: 365, integer: true };

/** Until an admin saves the settings. */
export const DEFAULT_SELLER: Seller = {
  name: "Fuso",
  taxId: "",
  address: "",
  email: "",
  phone: "",
  logo: null,
  timeZone: "America/Sao_Paulo",
  isSample: false,
  showEstimates: false,
  showAvailability: false,
  availabilityStamp: "",
  accentColor: "",
  privacyNotice: "",
  termsOfSale: "",
  embedOrigins: [],
  paymentTerms: "",
  freight: "FOB",
  ncm: "",
  taxLines: [],
  validityDays: 15,
};
