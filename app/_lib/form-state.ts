import type { FieldErrors } from "@/lib/input";

/** What a server action answers to a `Form`. */
export interface FormState {
  done?: boolean;
  /** A confirmation when done, else the reason why not. */
  message?: string;
  /** For `ShownOnce`. */
  secret?: string;
  /** A field that the form is now to show. Having to fill it in is no fault. */
  asks?: string;
  /** The session has ended, and the form would be taken after signing in. */
  signedOut?: boolean;
  fieldErrors?: FieldErrors;
  /** What was typed, for a browser without JavaScript to show again. */
  values?: Record<string, string>;
}

export type FormAction = (previous: FormState, data: FormData) => Promise<FormState>;
