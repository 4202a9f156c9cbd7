import type { ReactNode } from "react";
import type { Answer } from "@/lib/answer/answer";
import { type Fields, FILTER_FIELDS, linkTo, without } from "@/lib/link/fields";
import { withChange } from "@/lib/link/write";
import type { Display } from "@/lib/quantities/units";
import { checkName, describeShortfall } from "@/lib/report/checks";
import { remedyRow } from "@/lib/report/remedies";
import { Link } from "../_components/link";
import { RemedyList } from "../_components/report/remedies";
import { Notice } from "../_components/status";
import { alternativeRow, leadingNut, reportHref } from "./answer-rows";
import { answerTexts } from "./answer.texts";
import { LeadingCard } from "./leading-card";
import { AskInPlace } from "./question";
import { configuratorTexts } from "./texts";

interface AnswerProps {
  answer: Answer;
  fields: Fields;
  /** Of the axis, for links to reports. */
  query: string;
  display: Display;
}

/** Each change is one click, and leads back to this page. */
function Changes({ answer, fields, display, title }: Omit<AnswerProps, "query"> & { title: string }): ReactNode {
  if (answer.verdict === "pass" || answer.changes.length === 0) return null;
  const { application } = answer;
  const rows = answer.changes.map((change) => {
    const { label, value } = remedyRow(change, application, display);
    return {
      label,
      value: `${value}. ${answerTexts[display.locale].thenPasses(change.code)}.`,
      href: linkTo("/", withChange(without(fields, ["show", "page"]), application, change.change)),
    };
  });
  return (
    <div className="stack gap-2">
      <h4 className="eyebrow">{title}</h4>
      <RemedyList rows={rows} locale={display.locale} />
    </div>
  );
}

function WithoutFilters({ answer, fields, display: { locale } }: Omit<AnswerProps, "query">): ReactNode {
  return (
    answer.withoutFilters && (
      <Notice tone="info">
        {answerTexts[locale].withoutFilters(answer.withoutFilters)}{" "}
        <Link href={linkTo("/", without(fields, [...FILTER_FIELDS, "show", "page"]))}>
          {configuratorTexts[locale].clearFilters}
        </Link>
      </Notice>
    )
  );
}

/** What the page leads with: the nut to buy, the one question that stands before it, or what limits the axis. */
export function AnswerCard({ query, ...props }: AnswerProps): ReactNode {
  const { answer, fields, display } = props;
  const t = answerTexts[display.locale];
  const setting = { application: answer.application, query, display };
  if (answer.verdict === "pass") {
    return (
      <LeadingCard
        tone="pass"
        nut={leadingNut(answer.nut, setting)}
        words={{ badge: t.recommended, reason: t.reasons[answer.reason], open: t.open, alternatives: t.alternatives }}
        alternatives={answer.alternatives.map((nut) => alternativeRow(nut, setting))}
      />
    );
  }
  if (answer.verdict === "unverified") {
    return (
      <LeadingCard
        tone="warn"
        nut={leadingNut(answer.nut, setting)}
        words={{ badge: t.oneAnswerAway, reason: t.unverified, open: t.openUnverified, alternatives: t.alternatives }}
      >
        <AskInPlace path="/" question={answer.question} application={answer.application} {...{ fields, display }} />
        <WithoutFilters {...props} />
        <Changes {...props} title={t.orChange} />
      </LeadingCard>
    );
  }
  const { code, failed } = answer.nut;
  return (
    <div className="card stack gap-3 border-t-3 border-t-fail">
      <h3 className="text-lg">{t.limitedBy(failed.map(({ id }) => checkName(id, display.locale)).join(", "))}</h3>
      <div>
        {t.closest} <Link href={reportHref(query, code)}>{code}</Link>
        {failed.map((check) => (
          <p key={check.id} className="text-muted">
            {describeShortfall(check, display)}
          </p>
        ))}
      </div>
      <WithoutFilters {...props} />
      <Changes {...props} title={t.smallestChange} />
      {answer.changes.length === 0 && !answer.withoutFilters && <p>{t.noChange}</p>}
    </div>
  );
}
