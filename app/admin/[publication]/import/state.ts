import type { FormState } from "@/app/_lib/form-state";
import type { ApiOutput } from "@/server/trpc/router";

export type Preview = ApiOutput["table"]["preview"];

/** The server keeps nothing between the steps: each press of a button sends the table and the choices again. */
export interface ImportState extends FormState {
  preview?: Preview;
}
