import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatDay } from "@/lib/i18n/dates";
import type { QuoteDocument, Terms } from "@/lib/quote/document";
import { quoteTexts } from "@/lib/quote/texts";
import { commonNcm } from "@/lib/quote/total-rows";
import { lookTexts } from "@/lib/seller/look.texts";
import { BOLD, Facts, Heading, Note, Notice, ROW, SMALL } from "../blocks";
import { contactLines, Letterhead } from "../paper";
import { pdfTexts } from "../texts";
import { Lines } from "./lines";

function Parties({ document: { customer, salesperson, locale } }: { document: QuoteDocument }): ReactNode {
  const t = quoteTexts[locale];
  return (
    <View style={[ROW, { gap: 16, marginBottom: 12 }]}>
      <View style={{ flex: 3 }}>
        <Heading>{t.customer}</Heading>
        <Text style={BOLD}>{customer.company || customer.name}</Text>
        {customer.company !== "" && <Text>{customer.name}</Text>}
        <Text>{contactLines(customer)}</Text>
      </View>
      {salesperson && (
        <View style={{ flex: 2 }}>
          <Heading>{t.salesperson}</Heading>
          <Text style={BOLD}>{salesperson.name}</Text>
          <Text>{salesperson.email}</Text>
        </View>
      )}
    </View>
  );
}

function Passage({ title, text }: { title: string; text: string }): ReactNode {
  if (text === "") return null;
  return (
    <>
      <Heading keep={25}>{title}</Heading>
      <Text>{text.replace(/\n{3,}/g, "\n\n")}</Text>
    </>
  );
}

function Conditions({ terms, ncm, locale }: { terms: Terms; ncm: string; locale: Locale }): ReactNode {
  const t = quoteTexts[locale];
  const facts = [
    { label: t.validUntil, value: formatDay(terms.validUntil, locale) },
    { label: t.paymentTerms, value: terms.paymentTerms },
    { label: t.freight, value: t.freightTerms[terms.freight] },
    { label: "NCM", value: ncm },
  ];
  return (
    <>
      <Heading>{t.terms}</Heading>
      <Facts facts={facts.filter(({ value }) => value !== "")} />
      <Passage title={t.remarks} text={terms.remarks} />
    </>
  );
}

/** The commercial part: parties, lines, totals and terms. */
export function Cover({ document, hasAnnex }: { document: QuoteDocument; hasAnnex: boolean }): ReactNode {
  const { kind, number, revision, date, seller, terms, message, locale } = document;
  const t = quoteTexts[locale];
  const paper = pdfTexts[locale];
  const day = `${t.date}: ${formatDay(date, locale)}`;
  const details = kind === "request" ? day : `${t.revisionName(revision)} · ${day}`;
  return (
    <>
      <Letterhead seller={seller} locale={locale} title={paper.titles[kind]} reference={number} details={details} />
      {kind === "preview" && <Notice tone="warn">{paper.previewNotice}</Notice>}
      <Parties document={document} />
      <Lines document={document} />
      {kind === "request" && <Notice tone="info">{paper.requestNotice}</Notice>}
      {terms && <Conditions terms={terms} ncm={commonNcm(document)} locale={locale} />}
      {document.termsOfSale && <Note>{lookTexts[locale].termsApply}</Note>}
      <Passage title={paper.message} text={message} />
      <Text style={[SMALL, { marginTop: 12 }]}>
        {hasAnnex ? `${paper.drawings} ${paper.annexFollows}` : paper.drawings}
      </Text>
    </>
  );
}
