"use client";

import { type ComponentType, type ReactNode, useState } from "react";
import type { ModelProps } from "./model-view";

interface FoldProps {
  model: ModelProps;
  texts: Record<"open" | "loading" | "failed" | "needsScripts", string>;
}

/** All that a page loads of the 3D view until it is opened. */
export function ModelFold({ model, texts }: FoldProps): ReactNode {
  const [loaded, setLoaded] = useState<{ ModelView?: ComponentType<ModelProps> } | "loading">();
  const toggle = (open: boolean): void => {
    setLoaded(open ? "loading" : undefined);
    if (open)
      import("./model-view").then(
        (view) => setLoaded((now) => now && view),
        () => setLoaded({}),
      );
  };
  return (
    <details className="fold print:hidden" onToggle={({ currentTarget }) => toggle(currentTarget.open)}>
      <summary>{texts.open}</summary>
      {typeof loaded === "object" && loaded.ModelView ? (
        <loaded.ModelView {...model} />
      ) : (
        <p className="text-muted">
          {loaded === "loading" ? texts.loading : loaded ? texts.failed : texts.needsScripts}
        </p>
      )}
    </details>
  );
}
