import { Image, Page, Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { INKS } from "@/lib/drawing/pens";
import type { Locale } from "@/lib/i18n";
import type { Party, SellerParty } from "@/lib/quote/document";
import { BOLD, MUTED, Notice, oneLine, ROW, SMALL } from "./blocks";
import { FONT_FAMILY } from "./font";
import { pdfTexts } from "./texts";

const MARGIN = 40;
const A4_WIDTH = 595;
export const TEXT_WIDTH = A4_WIDTH - 2 * MARGIN;

/** What every page of one document repeats. */
export interface Stationery {
  locale: Locale;
  footer: string;
  watermark: string | null;
}

const PAGE = {
  padding: MARGIN,
  paddingBottom: MARGIN + 12,
  fontFamily: FONT_FAMILY,
  fontSize: 8.5,
  color: INKS.ink,
  // A ligature would keep "fixo" from being found by a search.
  fontFeatureSettings: { liga: false },
};
const FOOTER = { position: "absolute", bottom: 26 } as const;
const WATERMARK = {
  position: "absolute",
  top: 370,
  left: 0,
  right: 0,
  textAlign: "center",
  fontSize: 100,
  opacity: 0.07,
  transform: "rotate(-35deg)",
} as const;

/** Starts a new A4 page, and goes on for as many as its content needs. */
export function Pages({ stationery, children }: { stationery: Stationery; children: ReactNode }): ReactNode {
  const { locale, footer, watermark } = stationery;
  return (
    <Page size="A4" style={PAGE}>
      {children}
      {watermark && (
        <Text fixed style={[BOLD, WATERMARK]}>
          {watermark}
        </Text>
      )}
      <Text
        fixed
        style={[SMALL, FOOTER, { left: MARGIN, width: TEXT_WIDTH - 90, maxLines: 1, textOverflow: "ellipsis" }]}
      >
        {oneLine(footer)}
      </Text>
      <Text
        fixed
        style={[SMALL, FOOTER, { right: MARGIN, width: 90, textAlign: "right" }]}
        render={({ pageNumber, totalPages }) => pdfTexts[locale].page(pageNumber, totalPages)}
      />
    </Page>
  );
}

/** The known ones of a party's details, a line each. */
export function contactLines({ taxId, address, email, phone }: Party): string {
  const lines = [taxId && `${taxId.includes("/") ? "CNPJ" : "CPF"} ${taxId}`, address.replace(/,?\s*\n/g, ", ")];
  return [...lines, [email, phone].filter(Boolean).join(" · ")].filter(Boolean).map(oneLine).join("\n");
}

interface LetterheadProps {
  seller: SellerParty;
  locale: Locale;
  title: string;
  reference: string;
  details: string;
}

export function Letterhead({ seller, locale, title, reference, details }: LetterheadProps): ReactNode {
  return (
    <View>
      <View style={[ROW, { gap: 12, paddingBottom: 9, borderBottomWidth: 1.5, borderBottomColor: INKS.accent }]}>
        {seller.logo && <Image src={seller.logo} style={{ width: 80, height: 46, objectFit: "contain" }} />}
        <View style={{ flex: 1, gap: 2 }}>
          <Text style={[BOLD, { fontSize: 12 }]}>{oneLine(seller.name)}</Text>
          <Text style={SMALL}>{contactLines(seller)}</Text>
        </View>
        <View style={{ width: 190, gap: 2, textAlign: "right" }}>
          <Text style={[BOLD, { fontSize: 13, color: INKS.accent }]}>{title}</Text>
          <Text style={[BOLD, { fontSize: 11 }]}>{reference}</Text>
          <Text style={MUTED}>{details}</Text>
        </View>
      </View>
      {seller.isSample && <Notice tone="warn">{pdfTexts[locale].sampleNotice}</Notice>}
    </View>
  );
}
