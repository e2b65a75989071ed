import { type ReactNode, useEffect, useRef } from 'react';
import type { FormatSummary } from '../../codecs/format-page.js';
import { useApi } from '../api.js';

export function Field({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is the child
    <label className="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

interface FormProps {
  /** Gets the text fields that are filled in, and the whole form for its files and the button that was pressed. */
  onSubmit(values: Record<string, string>, data: FormData): void;
  children: ReactNode;
}

export function Form({ onSubmit, children }: FormProps): ReactNode {
  return (
    <form
      className="form"
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget, event.nativeEvent.submitter);
        const filled = [...data].flatMap(([name, value]) =>
          typeof value === 'string' && value !== '' ? [[name, value]] : [],
        );
        onSubmit(Object.fromEntries(filled), data);
      }}
    >
      {children}
    </form>
  );
}

export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} onClose={onClose} aria-label={title}>
      <h2>{title}</h2>
      {children}
    </dialog>
  );
}

export function FileButton({ children, onFile }: { children: ReactNode; onFile(file: File): void }): ReactNode {
  return (
    <label className="button">
      {children}
      <input
        type="file"
        className="unseen"
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) onFile(file);
          // Choosing the same file again, once it is mended, must count as a change.
          target.value = '';
        }}
      />
    </label>
  );
}

interface ChoiceProps {
  label: string;
  /** What choosing nothing means. */
  none: string;
  options: readonly string[];
  value: string;
  onChange(value: string): void;
}

export function Choice({ label, none, options, value, onChange }: ChoiceProps): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      <option value="">{none}</option>
      {[...new Set([...options, value])].filter(Boolean).map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
}

export function FormatChoice(props: Omit<ChoiceProps, 'label' | 'options'>): ReactNode {
  const { data: formats = [] } = useApi<FormatSummary[]>('/api/formats', { revalidateOnFocus: false });
  return <Choice label="Format" options={formats.map(({ id }) => id)} {...props} />;
}

/** A text box that gives its value on Enter, or when it is left. */
export function LazyInput({
  value,
  onCommit,
  ...rest
}: { value: string; onCommit(value: string): void } & React.ComponentProps<'input'>): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (input.current) input.current.value = value;
  }, [value]);
  const commit = (): void => {
    const text = input.current?.value.trim() ?? '';
    if (text !== value) onCommit(text);
  };
  return <input ref={input} onBlur={commit} onKeyDown={({ key }) => key === 'Enter' && commit()} {...rest} />;
}
