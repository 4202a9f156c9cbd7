import type { ReactNode } from "react";
import { type Fields, linkTo, LIST_FIELDS, OWN_NUT_PATHS, without, withoutAxis } from "@/lib/link/fields";
import { applicationToFields } from "@/lib/link/write";
import type { Display } from "@/lib/quantities/units";
import type { Application } from "@/lib/sizing/application";
import type { Remedy } from "@/lib/sizing/model";
import type { ApiInput } from "@/server/trpc/router";
import { Remedies } from "../_components/report/remedies";
import { api } from "../_lib/api";

interface LinkedRemediesProps {
  path: "/report" | "/own-nut";
  fields: Fields;
  subject: ApiInput["sizing"]["alternatives"] & { application: Application };
  remedies: Remedy[];
  display: Display;
}

/** Each remedy is a link to this page with the change made; each other nut, to its report on the same axis. */
export async function LinkedRemedies({
  path,
  fields,
  subject,
  remedies,
  display,
}: LinkedRemediesProps): Promise<ReactNode> {
  const { application } = subject;
  const nuts = await (await api()).sizing.alternatives(subject);
  const besideTheAxis = withoutAxis(fields);
  const withoutNut = without(fields, [...LIST_FIELDS, ...OWN_NUT_PATHS]);
  return (
    <Remedies
      application={application}
      remedies={remedies}
      display={display}
      hrefFor={(change) => linkTo(path, { ...besideTheAxis, ...applicationToFields({ ...application, ...change }) })}
      alternatives={{ nuts, hrefFor: (nut) => linkTo("/report", { ...withoutNut, nut }) }}
    />
  );
}
