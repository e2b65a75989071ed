import { type ReactNode, useEffect, useRef } from 'react';
import type { Finding } from '../../model/finding.js';
import { piecesOf, type Row, spanOf, worstOf } from './marks.js';

interface EditorProps {
  row: Row;
  text: string;
  /** What to select at first: the faulty field. */
  span: [number, number] | undefined;
  /** Null deletes the row, and nothing leaves it as it was. */
  onDone(text?: string | null): void;
}

function Editor({ row, text, span, onDone }: EditorProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [from, to] = span ?? [text.length, text.length];
  useEffect(() => {
    input.current?.focus({ preventScroll: true });
    input.current?.setSelectionRange(from, to);
  }, [from, to]);
  return (
    <input
      ref={input}
      aria-label={`Line ${row.line}`}
      defaultValue={text}
      size={text.length + 4}
      spellCheck={false}
      onBlur={({ target }) => onDone(target.value === '' ? null : target.value)}
      onKeyDown={(event) => {
        event.stopPropagation();
        if (event.key === 'Escape') event.currentTarget.value = text;
        if (event.key === 'Enter' || event.key === 'Escape')
          event.currentTarget.closest<HTMLElement>('.source')?.focus();
      }}
    />
  );
}

export interface SourceLineProps {
  row: Row;
  findings: Finding[];
  selected: boolean;
  /** Its new text, if it has been edited; null if it is to be deleted. */
  edit: string | null | undefined;
  editing: boolean;
  onSelect(): void;
  /** Absent where nothing can be edited. */
  onEdit: (() => void) | undefined;
  onDone: EditorProps['onDone'];
}

function Text({ row, findings, edit }: SourceLineProps): ReactNode {
  if (edit !== undefined) return <span className="text">{edit ?? row.text}</span>;
  const pieces = piecesOf(row, findings).map(({ from, text, severity }) =>
    severity ? (
      <mark key={from} className={severity}>
        {text}
      </mark>
    ) : (
      text
    ),
  );
  return <span className="text">{pieces}</span>;
}

/** One row of a file, with its faulty fields marked and what is wrong said beneath. */
export function SourceLine(props: SourceLineProps): ReactNode {
  const { row, findings, selected, edit, editing, onSelect, onEdit, onDone } = props;
  const state = edit === undefined ? worstOf(findings) : `edited${edit === null ? ' deleted' : ''}`;
  const [first] = edit === undefined ? findings : [];
  const remarks = findings.filter(({ severity }) => edit === undefined && (selected || severity === 'error'));
  return (
    <>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the list takes the keys for all its rows */}
      <div
        id={`row-${row.index}`}
        role="option"
        tabIndex={-1}
        aria-selected={selected}
        className={`line ${state ?? ''}`}
        onClick={onSelect}
        onDoubleClick={onEdit}
      >
        <span className="gutter">{row.column === 1 ? row.line : '·'}</span>
        {editing ? (
          <Editor row={row} text={edit ?? row.text} span={first && spanOf(row, first)} onDone={onDone} />
        ) : (
          <Text {...props} />
        )}
      </div>
      {editing && (
        <div className="remark help">Enter keeps the change and Escape drops it. An emptied line is deleted.</div>
      )}
      {remarks.map(({ code, field, column, severity, message }) => (
        <div key={`${code} ${field} ${column}`} className={`remark ${severity}`}>
          {message}
          {onEdit && !editing && (
            <button type="button" className="link" onClick={onEdit}>
              Edit this line
            </button>
          )}
        </div>
      ))}
    </>
  );
}
