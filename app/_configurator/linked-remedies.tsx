import type { ReactNode } from "react";
import { type Fields, linkTo, LIST_FIELDS, OWN_NUT_PATHS, without } from "@/lib/link/fields";
import { withChange } from "@/lib/link/write";
import type { Display } from "@/lib/quantities/units";
import type { Application } from "@/lib/sizing/application";
import type { Question, Remedy } from "@/lib/sizing/model";
import type { ApiInput } from "@/server/trpc/router";
import { Remedies } from "../_components/report/remedies";
import { api } from "../_lib/api";
import { AskInPlace } from "./question";

interface LinkedRemediesProps {
  path: "/report" | "/own-nut";
  fields: Fields;
  subject: ApiInput["sizing"]["alternatives"] & { application: Application };
  question: Question | null;
  remedies: Remedy[];
  display: Display;
}

/** Asks the open question. Each remedy is a link to this page with the change made; each other nut, to its report. */
export async function LinkedRemedies({
  path,
  fields,
  subject,
  question,
  remedies,
  display,
}: LinkedRemediesProps): Promise<ReactNode> {
  const { application } = subject;
  const nuts = await (await api()).sizing.alternatives(subject);
  const withoutNut = without(fields, [...LIST_FIELDS, ...OWN_NUT_PATHS]);
  // The verdict has already said so where only the manufacturer can answer.
  const isAsked = question !== null && question.id !== "manufacturer";
  return (
    <>
      {isAsked && <AskInPlace {...{ question, application, path, fields, display }} />}
      <Remedies
        application={application}
        remedies={remedies}
        waitsOnAnswer={isAsked}
        display={display}
        hrefFor={(change) => linkTo(path, withChange(fields, application, change))}
        alternatives={{ nuts, hrefFor: (nut) => linkTo("/report", { ...withoutNut, nut }) }}
      />
    </>
  );
}
