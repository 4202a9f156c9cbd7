import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import type { LinkedPath } from "@/lib/link/apply";
import { CURVE_TABLE, type Fields, linkTo, rangeOf, without } from "@/lib/link/fields";
import { shownText } from "@/lib/link/typed";
import { withChange } from "@/lib/link/write";
import { type Display, unitLabel } from "@/lib/quantities/units";
import { checkRow, describeShortfall, fallsShort } from "@/lib/report/checks";
import { present } from "@/lib/report/model";
import { describeChange } from "@/lib/report/remedies";
import type { Application } from "@/lib/sizing/application";
import { INPUTS } from "@/lib/sizing/inputs";
import type { Question } from "@/lib/sizing/model";
import { type QuestionId, questionTexts } from "@/lib/sizing/questions.texts";
import { Link } from "../_components/link";
import { fieldLabel } from "./field-labels";
import { askingTexts } from "./question.texts";

const QUESTION_FORM = "question";
const CURVE_POINTS_ASKED = 3;

interface Place {
  path: LinkedPath;
  fields: Fields;
}

/**
 * The typed answer has a form of its own, which cannot sit inside the axis form. Unlike that one it waits to be sent:
 * the question would otherwise be answered, and gone, at the first digit.
 */
export function QuestionForm({ path, fields }: Place): ReactNode {
  // To `/apply`, a tick box that is not sent has been cleared.
  const ticked = Object.keys(fields).filter((name) => fields[name] === "true");
  return (
    <form id={QUESTION_FORM} action="/apply#results" hidden>
      <input type="hidden" name="from" value={linkTo(path, without(fields, ["show"]))} />
      {ticked.map((name) => (
        <input key={name} type="hidden" name={name} value="true" />
      ))}
    </form>
  );
}

/** The boxes to type in. None where the answer is a choice, or stands in plain sight in the axis form. */
function boxesFor({ inputs }: Question, { cycle }: Application): string[] {
  return inputs.flatMap((name) => {
    if (name === "cycle") return cycle.kind === "steady" ? ["accelTimeS", "decelTimeS"] : [];
    if (name !== "motorCurve") return name.startsWith("nut.") ? [] : name;
    const points = Array.from({ length: CURVE_POINTS_ASKED }, (_, index) => index);
    return points.flatMap((index) => CURVE_TABLE.columns.map((column) => `${name}.${index}.${column}`));
  });
}

/** The button of a one-click answer, and whether its figures have to be spelled out beside it. */
function wordsFor(id: QuestionId, change: Partial<Application>, locale: Locale): [label: string, spelled?: true] {
  const t = askingTexts[locale];
  if (change.processDirection) return [INPUTS.processDirection.options[change.processDirection][locale]];
  if (id === "bearing") return [t.atLeastThat, true];
  const own: Partial<Record<QuestionId, string>> = { weight: t.addWeight, ramps: t.usualRamps, tension: t.compressed };
  return own[id] ? [own[id]] : [t.useThis, true];
}

function Boxes({ names, fields, display }: { names: string[]; fields: Fields; display: Display }): ReactNode {
  return (
    <div className="grid max-w-lg grid-cols-2 items-end gap-x-3 gap-y-2">
      {names.includes("accelTimeS") && <input type="hidden" form={QUESTION_FORM} name="cycle" value="move" />}
      {/* A bearing of one's own is ignored while support units are ordered. */}
      {names.includes("bearingLoadLimitN") && <input type="hidden" form={QUESTION_FORM} name="orderSupportUnits" />}
      {names.map((name) => {
        const unit = unitLabel(rangeOf(name)?.unit ?? "", display.units);
        return (
          <div key={name} className="field">
            <label htmlFor={`asked-${name}`}>{fieldLabel(name, display.locale)}</label>
            <div className={unit && "with-unit"}>
              <input
                id={`asked-${name}`}
                form={QUESTION_FORM}
                name={name}
                className="input"
                inputMode="decimal"
                autoComplete="off"
                defaultValue={shownText(fields, name, display)}
              />
              {unit && <span>{unit}</span>}
            </div>
          </div>
        );
      })}
      <button form={QUESTION_FORM} className="button justify-self-start">
        {askingTexts[display.locale].answer}
      </button>
    </div>
  );
}

interface AskInPlaceProps extends Place {
  question: Question;
  application: Application;
  display: Display;
}

/** The one question that an `unverified` verdict waits on. The page also needs a `QuestionForm`. */
export function AskInPlace({ question, application, path, fields, display }: AskInPlaceProps): ReactNode {
  const { locale } = display;
  const t = askingTexts[locale];
  const { id, check, wouldLose, inputs, answers } = question;
  const why = present(
    fallsShort(check) && `${describeShortfall(check, display)}.`,
    checkRow(check, display).note,
    wouldLose && fallsShort(wouldLose) && t.wouldLose(describeShortfall(wouldLose, display)),
  );
  const boxes = boxesFor(question, application);
  const here = without(fields, ["show", "page"]);
  const form = path === "/report" ? linkTo("/", without(here, ["nut"])) : "";
  return (
    <div role="group" aria-labelledby="asked" className="stack gap-3 rounded-md bg-warn-soft p-3 sm:p-4 print:hidden">
      <div>
        <p id="asked" className="text-base font-semibold">
          {questionTexts[locale][id]}
        </p>
        <p>{why.join(" ")}</p>
      </div>
      {answers.length > 0 && (
        <div className="row">
          {answers.map((change) => {
            const [label, spelled] = wordsFor(id, change, locale);
            const href = linkTo(path, withChange(here, application, change));
            return (
              <div key={href} className={spelled && "row w-full"}>
                {spelled && <p className="font-medium">{describeChange(change, application, display)}</p>}
                <Link href={href} scroll={false} className="button primary">
                  {label}
                </Link>
              </div>
            );
          })}
        </div>
      )}
      {boxes.length > 0 && (
        <Boxes key={boxes.map((name) => fields[name]).join()} names={boxes} {...{ fields, display }} />
      )}
      {boxes.length === 0 && inputs.length > 0 && (
        <p className="row">
          {t.inTheForm}
          {inputs.map((name) => (
            <a key={name} href={`${form}#${name}`}>
              {fieldLabel(name, locale)}
            </a>
          ))}
        </p>
      )}
    </div>
  );
}
