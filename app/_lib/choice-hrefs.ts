import { choiceToParams } from "@/lib/link";
import type { Choice } from "@/lib/sheet/choice";
import { hrefWith } from "./href";

export function nutHref(code: string): string {
  return `/catalog/${encodeURIComponent(code)}`;
}

/** Where a choice is changed: in the configurator, or on its nut's page if it has no application. */
export function editorHref(choice: Choice, carried: { edit?: string; via?: string }): string {
  const params = choiceToParams(choice);
  return "application" in choice
    ? hrefWith("/", params, carried)
    : `${hrefWith(nutHref(choice.nutCode), params, { ...carried, nut: null })}#configure`;
}

export function datasheetHref(choice: Choice): string {
  return hrefWith("/datasheet", choiceToParams(choice));
}
