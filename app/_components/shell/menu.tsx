import { type ReactNode, useEffect, useRef } from "react";

/** A drop-down that opens without JavaScript. With it, it closes on Escape, a click outside, or a choice inside. */
export function Menu({ summary, children }: { summary: ReactNode; children: ReactNode }): ReactNode {
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    function closeIfDone({ target }: MouseEvent): void {
      if (!(target instanceof Element)) return;
      if (!details.current?.contains(target) || target.closest("a, button")) details.current?.removeAttribute("open");
    }
    document.addEventListener("click", closeIfDone);
    return () => document.removeEventListener("click", closeIfDone);
  }, []);
  return (
    <details
      ref={details}
      className="menu"
      onKeyDown={({ key, currentTarget }) => {
        if (key !== "Escape") return;
        currentTarget.open = false;
        currentTarget.querySelector("summary")?.focus();
      }}
    >
      <summary className="button quiet">{summary}</summary>
      <div>{children}</div>
    </details>
  );
}
