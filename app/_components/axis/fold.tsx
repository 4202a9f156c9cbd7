import { type ReactNode, useEffect, useRef, useState } from "react";
import { useAxis } from "./linked-form";

interface FoldProps {
  title: string;
  /** The values that matter most, shown while it is closed. */
  digest: (string | false | undefined)[];
  /** It holds loads that the user should see. */
  wanted?: boolean;
  children: ReactNode;
}

/** A group of fields folded away. It opens on a fault or a reading inside it; only the user closes it. */
export function Fold({ title, digest, wanted, children }: FoldProps): ReactNode {
  const { errors } = useAxis();
  const details = useRef<HTMLDetailsElement>(null);
  const [startsOpen] = useState(wanted);
  useEffect(() => {
    if (wanted) details.current?.setAttribute("open", "");
  }, [wanted]);
  useEffect(() => {
    if (details.current?.querySelector(".error, .reading")) details.current?.setAttribute("open", "");
  }, [errors]);
  return (
    <details ref={details} open={startsOpen} className="fold axis-fold">
      <summary>
        <span className="shrink-0">{title}</span>
        <span className="help ml-auto truncate font-normal">{digest.filter(Boolean).join(" · ")}</span>
      </summary>
      <div className="axis-grid">{children}</div>
    </details>
  );
}
