import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import type { FileReport } from '../../gateway/journal/search.js';
import { INCOMING_STATUSES, OUTGOING_STATUSES } from '../../model/report.js';
import { address, useApi } from '../api.js';
import { type Parameters, useParameters } from '../parts/address.js';
import { Choice, FormatChoice, LazyInput } from '../parts/form.js';
import { Card, Empty, Loaded, Pager } from '../parts/states.js';
import { useMay } from '../session.js';
import { BulkActions } from './bulk-actions.js';
import { FileTable } from './file-table.js';

export interface FileList {
  files: FileReport[];
  next?: number;
}

function Filters({ filter, change }: { filter: Parameters; change(changes: Parameters): void }): ReactNode {
  const { data: partners } = useApi<string[]>(useMay('viewer') ? '/api/partners' : null);
  const choice = (key: string): { value: string; onChange(value: string): void } => ({
    value: filter[key] ?? '',
    onChange: (value) => change({ [key]: value }),
  });
  const text = (key: string): { value: string; onCommit(value: string): void } => ({
    value: filter[key] ?? '',
    onCommit: (value) => change({ [key]: value }),
  });
  const hint = 'Name, file id, CUPS, EAN, MPRN or valuation number  ( / )';
  return (
    <search className="row filters">
      <LazyInput id="search" className="grow" size={40} aria-label="Search" placeholder={hint} {...text('search')} />
      <Choice
        label="Status"
        none="Any status"
        options={[...INCOMING_STATUSES, ...OUTGOING_STATUSES]}
        {...choice('status')}
      />
      {partners && <Choice label="Partner" none="Any partner" options={partners} {...choice('partner')} />}
      <FormatChoice none="Any format" {...choice('format')} />
      <LazyInput size={16} aria-label="Finding code" placeholder="Finding code" {...text('code')} />
      <LazyInput type="date" aria-label="From this day" title="From this day" {...text('since')} />
      <LazyInput type="date" aria-label="To this day" title="To this day" {...text('until')} />
      <label>
        <input
          type="checkbox"
          checked={Boolean(filter.attention)}
          onChange={({ target }) => change({ attention: target.checked ? 'true' : '' })}
        />{' '}
        Needs attention
      </label>
    </search>
  );
}

export function FilesPage(): ReactNode {
  const [parameters, change] = useParameters();
  const { before, ...filter } = parameters;
  const list = useApi<FileList>(address('/api/files', parameters), { refreshInterval: 5000, keepPreviousData: true });
  const [ids, setIds] = useState(new Set<string>());
  const selection = useMay('operator') ? { ids, set: setIds } : undefined;
  const filtered = Object.keys(filter).length > 0;
  const narrow = (changes: Parameters): void => {
    setIds(new Set());
    change({ ...changes, before: '' });
  };

  const none = filtered ? (
    <>
      No file matches. <Link href="/files">Clear the filters</Link>
    </>
  ) : (
    "No file has arrived yet. Put one in a partner's inbox."
  );
  return (
    <>
      <div className="row heading">
        <h1 className="grow">Files</h1>
        {selection && <BulkActions selection={selection} filter={filtered ? filter : undefined} />}
      </div>
      <Filters filter={filter} change={narrow} />
      <Card>
        <Loaded response={list}>
          {({ files, next }) => (
            <>
              {files.length > 0 ? <FileTable files={files} selection={selection} /> : <Empty>{none}</Empty>}
              <Pager
                names={['Newest', 'Older']}
                back={before !== undefined && (() => change({ before: '' }))}
                on={next !== undefined && (() => change({ before: String(next) }))}
              />
            </>
          )}
        </Loaded>
      </Card>
    </>
  );
}
