import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import type { QuickAnswer } from "@/lib/quick/entry";
import { answerQuickly, onwardLinks, QUICK_QUESTIONS, quickFields, sentParams } from "@/lib/quick/questions";
import { quickTexts } from "@/lib/quick/texts";
import { Link } from "../_components/link";
import { EmptyState } from "../_components/list";
import { PageHeader } from "../_components/page-header";
import { SectionBody } from "../_components/report/calculation";
import { configuratorTexts } from "../_configurator/texts";
import { getDisplay } from "../_lib/api";
import { type PageProps, queryOf, titled } from "../_lib/page";
import { QuickForm } from "./quick-form";

export const generateMetadata = titled((locale) => quickTexts[locale].title);

const QUESTIONS = Object.entries(QUICK_QUESTIONS);

/** No badge and no green: it must not be taken for a verdict. */
function Answer({ answer, locale }: { answer: QuickAnswer; locale: Locale }): ReactNode {
  const t = quickTexts[locale];
  const { headline, rows, table, formula, notes, carried } = answer;
  const { catalog, ownNut } = onwardLinks(carried);
  return (
    <div className="card stack gap-3 border-t-3 border-t-accent">
      <div>
        <h2 className="eyebrow">{t.answer}</h2>
        <p className="text-2xl font-semibold tracking-tight">{headline}</p>
        {formula && <p className="whitespace-pre-wrap text-muted">{formula}</p>}
      </div>
      {(rows ?? table) && <SectionBody {...{ rows, table }} />}
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      <div className="border-t border-line pt-3">
        <h3>{t.notAVerdict}</h3>
        <p className="text-muted">{t.goOn}</p>
      </div>
      <div className="row">
        {ownNut && (
          <Link href={ownNut} className="button">
            {t.checkThisScrew}
          </Link>
        )}
        <Link href={catalog} className="button">
          {t.findNut}
        </Link>
      </div>
    </div>
  );
}

export default async function QuickPage(props: PageProps): Promise<ReactNode> {
  const [params, display] = await Promise.all([queryOf(props), getDisplay()]);
  const { locale } = display;
  const t = quickTexts[locale];
  const named = params.get("send") ?? params.get("ask");
  const [ask, question] = QUESTIONS.find(([name]) => name === named) ?? ["thrust", QUICK_QUESTIONS.thrust];
  if (params.has("send")) redirect(`/quick?ask=${ask}&${sentParams(question, params, display)}`);
  const fields = quickFields(question, params);
  const answer = answerQuickly(question, fields, display);
  return (
    <>
      <PageHeader title={t.title} lead={t.intro}>
        <Link href="/own-nut">{configuratorTexts[locale].ownNut}</Link>
      </PageHeader>
      <div className="grid items-start gap-5 lg:grid-cols-[26rem_minmax(0,1fr)] xl:grid-cols-[15rem_26rem_minmax(0,1fr)]">
        <nav aria-label={t.questions} className="quick-questions">
          {QUESTIONS.map(([name, { [locale]: words }]) => (
            <Link key={name} href={`/quick?ask=${name}`} scroll={false} aria-current={name === ask || undefined}>
              {words}
            </Link>
          ))}
        </nav>
        <QuickForm {...{ ask, question, fields, params, display }} errors={"errors" in answer ? answer.errors : {}} />
        <section id="results" aria-live="polite" className="min-w-0">
          {"errors" in answer ? <EmptyState title={t.fix} /> : <Answer answer={answer} locale={locale} />}
        </section>
      </div>
    </>
  );
}
