import type { KeyboardEvent, ReactNode } from 'react';
import { Link } from 'wouter';
import type { FileReport } from '../../gateway/journal/search.js';
import { Badge, Time } from '../parts/values.js';

export interface Selection {
  ids: ReadonlySet<string>;
  set(ids: Set<string>): void;
}

function whyOf({ dismissed, problem, findings }: FileReport): string | undefined {
  return dismissed ? `Dismissed: ${dismissed}` : (problem ?? findings[0]?.message);
}

/** The arrow keys go from one file's link to the next. */
function stepWithArrows(event: KeyboardEvent<HTMLAnchorElement>): void {
  const row = event.currentTarget.closest('tr');
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.querySelector('a')?.focus();
}

function Tick({ files, selection, label }: { files: FileReport[]; selection: Selection; label: string }): ReactNode {
  const ids = files.map(({ id }) => id);
  const checked = ids.every((id) => selection.ids.has(id));
  const toggle = (): void =>
    selection.set(new Set(checked ? [...selection.ids].filter((id) => !ids.includes(id)) : [...selection.ids, ...ids]));
  return <input type="checkbox" aria-label={label} checked={checked} onChange={toggle} />;
}

export function FileTable({
  files,
  selection,
  brief,
}: {
  files: FileReport[];
  selection?: Selection | undefined;
  brief?: boolean;
}): ReactNode {
  const row = (file: FileReport): ReactNode => (
    <tr key={file.id}>
      {selection && (
        <td>
          <Tick files={[file]} selection={selection} label={`Select ${file.name}`} />
        </td>
      )}
      <td>
        <Badge word={file.status} />
      </td>
      <td>
        <Link className="name" href={`/files/${file.id}`} onKeyDown={stepWithArrows}>
          {file.name}
        </Link>
        <div className="why" title={whyOf(file)}>
          {whyOf(file)}
        </div>
      </td>
      <td className="nowrap">
        <span className="quiet">{file.direction === 'in' ? 'from' : 'to'}</span> {file.partner || 'nobody yet'}
      </td>
      {!brief && <td className="quiet nowrap">{file.format}</td>}
      {!brief && <td className="number">{file.records.accepted ? file.records.accepted.toLocaleString('en') : ''}</td>}
      {!brief && <td className="number">{file.records.rejected ? file.records.rejected.toLocaleString('en') : ''}</td>}
      <td className="number quiet">
        <Time at={file.createdAt} />
      </td>
    </tr>
  );
  return (
    <table>
      {!brief && (
        <thead>
          <tr>
            {selection && (
              <th>
                <Tick files={files} selection={selection} label="Select all on this page" />
              </th>
            )}
            <th>Status</th>
            <th>File</th>
            <th>Partner</th>
            <th>Format</th>
            <th className="number">Accepted</th>
            <th className="number">Refused</th>
            <th className="number">Time</th>
          </tr>
        </thead>
      )}
      <tbody>{files.map(row)}</tbody>
    </table>
  );
}
