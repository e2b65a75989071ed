import { type ReactNode, useState } from 'react';
import useSWR from 'swr';
import type { FilePage, Position, Whereabouts } from '../../gateway/viewing/page.js';
import type { Finding } from '../../model/finding.js';
import { Card, Empty, Loaded, Pager } from '../parts/states.js';
import { FindingGroups } from './finding-groups.js';
import { RecordView } from './record-view.js';
import { type Editing, SourceView } from './source-view.js';

interface InspectorProps {
  /** Names what is shown, for the cache. */
  subject: unknown;
  load(at: Whereabouts): Promise<FilePage>;
  findings: Finding[];
  omitted?: number | undefined;
  editing?: Editing | undefined;
}

function positionOf({ line = 1, column = 1 }: Partial<Position> = {}): Position {
  return { line, column };
}

/** The last of some things that starts at or before a position. */
function at<T extends Position>(things: T[], { line, column }: Position): T | undefined {
  return things.findLast((thing) => thing.line < line || (thing.line === line && thing.column <= column));
}

function Decoded({ page, cursor, findings }: { page: FilePage; cursor: Position; findings: Finding[] }): ReactNode {
  const record = at(page.records, cursor) ?? page.records[0];
  const faulty = findings.filter((finding) => finding.severity === 'error' && finding.record === record?.number);
  return (
    <div>
      <Card title={record ? `Record ${record.number}, as it was read` : 'Records'}>
        <div className="record">
          {record ? (
            <RecordView values={record.values} columns={page.columns} faulty={faulty.map(({ field }) => field)} />
          ) : (
            <Empty>No record could be read here.</Empty>
          )}
        </div>
      </Card>
      {Object.keys(page.header).length > 0 && (
        <Card title="From its name and header">
          <div className="record">
            <RecordView values={page.header} columns={[]} />
          </div>
        </Card>
      )}
    </div>
  );
}

/** A file's findings, its text with the faults marked in place, and beside that the record under the cursor. */
export function Inspector({ subject, load, findings, omitted, editing }: InspectorProps): ReactNode {
  const first = positionOf(findings.find(({ severity, line }) => severity === 'error' && line));
  const [wanted, setWanted] = useState<Whereabouts>(first);
  const [cursor, setCursor] = useState(first);
  const response = useSWR([subject, wanted], () => load(wanted), { keepPreviousData: true, revalidateOnFocus: false });
  const show = (finding: Finding): void => {
    setWanted(positionOf(finding));
    setCursor(positionOf(finding));
    document.querySelector<HTMLElement>('.source')?.focus();
  };

  const panels = (page: FilePage): ReactNode => {
    const selected = at(page.rows, cursor) ?? page.rows[0];
    const mayEdit = page.editable ? editing : undefined;
    const turn = (by: number) => (): void => setWanted({ page: page.page + by });
    return (
      <div className="columns">
        <Card
          title="The file"
          actions={<span className="quiet">↑ ↓ to move{mayEdit && ', Enter or a double click to edit'}</span>}
        >
          {selected ? (
            <SourceView
              rows={page.rows}
              findings={findings}
              selected={selected}
              onSelect={setCursor}
              editing={mayEdit}
            />
          ) : (
            <Empty>There is no text to show.</Empty>
          )}
          <Pager back={page.page > 0 && turn(-1)} on={page.more && turn(1)}>
            Page {page.page + 1}
          </Pager>
        </Card>
        <Decoded
          page={page}
          cursor={
            selected ? { line: selected.line, column: selected.column + Math.max(0, selected.text.length - 1) } : cursor
          }
          findings={findings}
        />
      </div>
    );
  };
  return (
    <>
      <FindingGroups findings={findings} omitted={omitted} onShow={show} />
      <Loaded response={response}>{panels}</Loaded>
    </>
  );
}
