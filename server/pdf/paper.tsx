import { Image, Page, Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { INKS } from "@/lib/drawing/pens";
import type { Locale } from "@/lib/i18n";
import type { Party, SellerParty } from "@/lib/quote/document";
import { Accent, BOLD, MUTED, Notice, oneLine, ROW, SMALL } from "./blocks";
import { FONT_FAMILY } from "./font";
import { pdfTexts } from "./texts";

const MARGIN = 40;
const A4_WIDTH = 595;
export const TEXT_WIDTH = A4_WIDTH - 2 * MARGIN;
const A4_HEIGHT = 842;
const DRAWING_MARGIN = 25;
export const DRAWING_WIDTH = A4_HEIGHT - 2 * DRAWING_MARGIN;

/** What every page of one document repeats. */
export interface Stationery {
  locale: Locale;
  footer: string;
  watermark: string | null;
  accent?: string;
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
const WATERMARK = {
  position: "absolute",
  left: 0,
  right: 0,
  textAlign: "center",
  fontSize: 100,
  opacity: 0.07,
  transform: "rotate(-35deg)",
} as const;

/** The watermark and the footer. */
function Marks({ locale, footer, watermark, isLandscape }: Stationery & { isLandscape?: boolean }): ReactNode {
  const [margin, bottom] = isLandscape ? [DRAWING_MARGIN, 20] : [MARGIN, 26];
  const place = { position: "absolute", bottom } as const;
  return (
    <>
      {watermark && (
        <Text fixed style={[BOLD, WATERMARK, { top: isLandscape ? 240 : 370 }]}>
          {watermark}
        </Text>
      )}
      <Text
        fixed
        style={[SMALL, place, { left: margin, width: TEXT_WIDTH - 90, maxLines: 1, textOverflow: "ellipsis" }]}
      >
        {oneLine(footer)}
      </Text>
      <Text
        fixed
        style={[SMALL, place, { right: margin, width: 90, textAlign: "right" }]}
        render={({ pageNumber, totalPages }) => pdfTexts[locale].page(pageNumber, totalPages)}
      />
    </>
  );
}

interface PageProps {
  stationery: Stationery;
  children: ReactNode;
}

/** Starts a new A4 page, and goes on for as many as its content needs. */
export function Pages({ stationery, children }: PageProps): ReactNode {
  return (
    <Page size="A4" style={PAGE}>
      <Accent.Provider value={stationery.accent ?? INKS.accent}>{children}</Accent.Provider>
      <Marks {...stationery} />
    </Page>
  );
}

/** One landscape A4 page, for a picture `DRAWING_WIDTH` wide. */
export function DrawingPage({ stationery, children }: PageProps): ReactNode {
  return (
    <Page size="A4" orientation="landscape" style={{ ...PAGE, padding: DRAWING_MARGIN, paddingBottom: 0 }}>
      {children}
      <Marks {...stationery} isLandscape />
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
  const { accent = INKS.accent } = seller;
  return (
    <View>
      <View style={[ROW, { gap: 12, paddingBottom: 9, borderBottomWidth: 1.5, borderBottomColor: accent }]}>
        {seller.logo && <Image src={seller.logo} style={{ width: 80, height: 46, objectFit: "contain" }} />}
        <View style={{ flex: 1, gap: 2 }}>
          <Text style={[BOLD, { fontSize: 12 }]}>{oneLine(seller.name)}</Text>
          <Text style={SMALL}>{contactLines(seller)}</Text>
        </View>
        <View style={{ width: 190, gap: 2, textAlign: "right" }}>
          <Text style={[BOLD, { fontSize: 13, color: accent }]}>{title}</Text>
          <Text style={[BOLD, { fontSize: 11 }]}>{reference}</Text>
          <Text style={MUTED}>{details}</Text>
        </View>
      </View>
      {seller.isSample && <Notice tone="warn">{pdfTexts[locale].sampleNotice}</Notice>}
    </View>
  );
}
