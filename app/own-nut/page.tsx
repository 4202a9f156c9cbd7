import type { ReactNode } from "react";
import { commonTexts } from "@/lib/i18n/common.texts";
import { type Fields, fieldsFromParams, fieldsToParams, linkTo, OWN_NUT_PATHS, without } from "@/lib/link/fields";
import { orStarter } from "@/lib/link/presets";
import { ownNutInput, sizingInput } from "@/lib/link/read";
import { applicationSchema } from "@/lib/sizing/application";
import type { ApiInput } from "@/server/trpc/router";
import { AxisPanel } from "../_components/axis/axis-panel";
import { LinkedForm } from "../_components/axis/linked-form";
import { EmptyState } from "../_components/list";
import { PageHeader } from "../_components/page-header";
import { OwnNutView } from "../_components/report/own-nut-view";
import { Faults } from "../_configurator/faults";
import { LinkedRemedies } from "../_configurator/linked-remedies";
import { QuestionForm } from "../_configurator/question";
import { configuratorTexts } from "../_configurator/texts";
import { getDisplay } from "../_lib/api";
import { fromLink } from "../_lib/attempt";
import { type PageProps, queryOf, titled } from "../_lib/page";

export const generateMetadata = titled((locale) => configuratorTexts[locale].ownNut);

/** A figure that has not been typed yet is no mistake. */
function stillToType(fields: Fields): string[] {
  return OWN_NUT_PATHS.filter((name) => !fields[name]);
}

export default async function OwnNutPage(props: PageProps): Promise<ReactNode> {
  const display = await getDisplay();
  const t = configuratorTexts[display.locale];
  const fields = orStarter(fieldsFromParams(await queryOf(props)));
  const input = { ...sizingInput(fields), nut: ownNutInput(fields) } as ApiInput["sizing"]["evaluate"];
  const { data, errors: faults } = await fromLink(fields, async ({ sizing }) => ({
    report: await sizing.evaluate(input),
    remedies: await sizing.remedies(input),
    application: applicationSchema.parse(input.application),
  }));
  const errors = without(faults, stillToType(fields));
  const isFaulty = Object.keys(errors).length > 0;
  const outcome = data
    ? commonTexts[display.locale].verdict[data.report.verdict]
    : isFaulty
      ? t.fixFields
      : t.ownNutWaiting;
  return (
    <>
      <PageHeader
        title={t.ownNut}
        lead={t.ownNutLead}
        back={{ href: linkTo("/", without(fields, OWN_NUT_PATHS)), label: t.backToList }}
      />
      <LinkedForm
        key={JSON.stringify(display)}
        path="/own-nut"
        query={`${fieldsToParams(fields)}`}
        display={display}
        errors={errors}
      >
        <AxisPanel withOwnNut>{outcome}</AxisPanel>
        <section id="results" className="stack transition-opacity group-aria-busy/axis:opacity-50">
          {isFaulty && <Faults errors={errors} fields={fields} locale={display.locale} />}
          {!isFaulty && !data && <EmptyState title={t.ownNutWaiting}>{t.ownNutWaitingHelp}</EmptyState>}
          {data && (
            <OwnNutView application={data.application} report={data.report} display={display}>
              <LinkedRemedies
                path="/own-nut"
                fields={fields}
                subject={{ ...input, application: data.application }}
                question={data.report.question}
                remedies={data.remedies}
                display={display}
              />
            </OwnNutView>
          )}
        </section>
      </LinkedForm>
      {data?.report.question && <QuestionForm path="/own-nut" fields={fields} />}
    </>
  );
}
