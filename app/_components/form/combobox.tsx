"use client";

import { useCombobox } from "downshift";
import { type ReactNode, useEffect, useId, useState } from "react";
import { commonTexts } from "@/lib/i18n/common.texts";
import { useLocale } from "../locale";
import { useForm } from "./form";

const PAUSE_MS = 120;

interface Props<Option> {
  /** Without JavaScript it is a plain field of this name. */
  name: string;
  label: string;
  help: string;
  nothingFound: string;
  autoFocus?: boolean;
  /** Must be the same function at every render. */
  search: (typed: string, signal: AbortSignal) => Promise<Option[]>;
  textOf: (option: Option) => string;
  onPick: (option: Option) => void;
  children: (option: Option) => ReactNode;
}

/** A field that suggests as one types. Enter takes the marked suggestion, and never sends the form. */
export function Combobox<Option>(props: Props<Option>): ReactNode {
  const { name, label, help, nothingFound, autoFocus, search, textOf, onPick, children } = props;
  const id = useId();
  const { offline } = commonTexts[useLocale()];
  const { fieldErrors, values } = useForm();
  const [typed, setTyped] = useState(values?.[name] ?? "");
  const [found, setFound] = useState<{ typed: string; options: Option[] | null }>({ typed: "", options: [] });
  // What was found for an earlier text must not be taken for this one.
  const isWaiting = typed.trim() !== "" && found.typed !== typed;
  const options = (found.typed === typed && found.options) || [];

  useEffect(() => {
    if (typed.trim() === "") return;
    const aborter = new AbortController();
    const answer = (given: Option[] | null): void =>
      void (aborter.signal.aborted || setFound({ typed, options: given }));
    const timer = setTimeout(
      () => void search(typed.slice(0, 200), aborter.signal).then(answer, () => answer(null)),
      PAUSE_MS,
    );
    return () => {
      clearTimeout(timer);
      aborter.abort();
    };
  }, [typed, search]);

  const { isOpen, highlightedIndex, getLabelProps, getInputProps, getMenuProps, getItemProps } = useCombobox<Option>({
    id,
    items: options,
    inputValue: typed,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: (option) => (option ? textOf(option) : ""),
    onSelectedItemChange: ({ selectedItem }) => {
      if (!selectedItem) return;
      setTyped(textOf(selectedItem));
      onPick(selectedItem);
    },
  });

  const error = fieldErrors?.[name];
  const isEmpty = isOpen && typed.trim() !== "" && !isWaiting && options.length === 0;
  const isShown = isOpen && options.length > 0;
  return (
    <div className="field">
      <label {...getLabelProps()}>{label}</label>
      <div className="relative">
        <input
          className="input"
          {...getInputProps({
            name,
            autoFocus,
            "aria-invalid": Boolean(error),
            "aria-describedby": `${id}-notes`,
            onChange: ({ currentTarget }) => setTyped(currentTarget.value),
            onKeyDown: (event) => void (event.key === "Enter" && event.preventDefault()),
          })}
        />
        {isOpen && isWaiting && <span className="spinner absolute top-2.5 right-2.5 text-muted" />}
        <ul
          {...getMenuProps()}
          hidden={!isShown}
          className="absolute inset-x-0 top-full z-20 mt-1 divide-y divide-line overflow-hidden rounded-md border border-edge bg-white shadow-lg"
        >
          {isShown &&
            options.map((option, index) => (
              <li
                key={index}
                {...getItemProps({ item: option, index })}
                className={`cursor-pointer px-3 py-1.5 ${index === highlightedIndex ? "bg-accent-soft shadow-[inset_3px_0_var(--color-accent)]" : ""}`}
              >
                {children(option)}
              </li>
            ))}
        </ul>
      </div>
      <div id={`${id}-notes`} aria-live="polite">
        {error && <p className="error">{error}</p>}
        <p className="help">{isEmpty ? (found.options ? nothingFound : offline) : help}</p>
      </div>
    </div>
  );
}
