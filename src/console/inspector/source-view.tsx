import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Finding } from '../../model/finding.js';
import { findingsIn, type Row } from './marks.js';
import { SourceLine } from './source-line.js';

/** The rows that have been given a new text, by their index. */
export type Edits = ReadonlyMap<number, { row: Row; text: string | null }>;

export interface Editing {
  edits: Edits;
  set(edits: Edits): void;
}

interface SourceViewProps {
  rows: Row[];
  findings: Finding[];
  selected: Row | undefined;
  onSelect(row: Row): void;
  editing: Editing | undefined;
}

const ROOM_BELOW_PIXELS = 70;

/** Scrolls the list, and not the page, until the row and its remark can be seen. */
function reveal(list: HTMLElement, index: number | undefined): void {
  const row = list.querySelector(`#row-${index}`)?.getBoundingClientRect();
  const { top, bottom, height } = list.getBoundingClientRect();
  if (row && (row.top < top || row.bottom + ROOM_BELOW_PIXELS > bottom)) list.scrollTop += row.top - top - height / 3;
}

export function SourceView({ rows, findings, selected, onSelect, editing }: SourceViewProps): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState<number>();
  useEffect(() => {
    if (list.current) reveal(list.current, selected?.index);
  }, [selected?.index]);

  const finish = (row: Row, text: string | null | undefined): void => {
    const edits = new Map(editing?.edits);
    if (text === row.text) edits.delete(row.index);
    else if (text !== undefined) edits.set(row.index, { row, text });
    editing?.set(edits);
    setOpen(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const next = step && rows.find(({ index }) => index === (selected?.index ?? 0) + step);
    const edits = event.key === 'Enter' && editing && !(event.target instanceof HTMLButtonElement);
    if (next) onSelect(next);
    if (edits) setOpen(selected?.index);
    if (step || edits) event.preventDefault();
  };

  return (
    <div
      ref={list}
      className="source"
      role="listbox"
      aria-label="The file's text"
      tabIndex={0}
      aria-activedescendant={`row-${selected?.index}`}
      onKeyDown={onKeyDown}
    >
      <div>
        {rows.map((row, position) => (
          <SourceLine
            key={row.index}
            row={row}
            findings={findingsIn(row, findings, rows[position + 1]?.line !== row.line)}
            selected={row === selected}
            edit={editing?.edits.get(row.index)?.text}
            editing={open === row.index}
            onSelect={() => onSelect(row)}
            onEdit={editing && (() => setOpen(row.index))}
            onDone={(text) => finish(row, text)}
          />
        ))}
      </div>
    </div>
  );
}
