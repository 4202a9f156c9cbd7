"use client";

import { type ChangeEvent, type ReactNode, useState } from "react";
import { Field } from "./controls";

interface Props {
  label: string;
  help: string;
  extensions: readonly string[];
  maxBytes: number;
  tooLarge: string;
}

/** The field `file`. One that is too large is turned down here, as the server would cut its upload off unexplained. */
export function FileField({ label, help, extensions, maxBytes, tooLarge }: Props): ReactNode {
  const [isTooLarge, setTooLarge] = useState(false);

  function check({ target }: ChangeEvent<HTMLInputElement>): void {
    const isOver = (target.files?.[0]?.size ?? 0) > maxBytes;
    if (isOver) target.value = "";
    setTooLarge(isOver);
  }

  const accept = extensions.map((extension) => `.${extension}`).join(",");
  return (
    <>
      <Field name="file" type="file" label={label} help={help} accept={accept} onChange={check} />
      {isTooLarge && (
        <p role="alert" className="error">
          {tooLarge}
        </p>
      )}
    </>
  );
}
