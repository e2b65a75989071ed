import type { ReactNode } from 'react';
import type { DatasetPage, MarketSummary } from '../../http/routes/markets.js';
import { address, useApi } from '../api.js';
import { useParameters } from '../parts/address.js';
import { LazyInput } from '../parts/form.js';
import { Card, Empty, Loaded, Pager } from '../parts/states.js';
import { valueText } from '../parts/values.js';
import { CurveView } from './curve-view.js';
import { DataTable } from './data-table.js';

const ROWS_A_PAGE = 100;

export function DatasetView({ dataset }: { dataset: MarketSummary['datasets'][number] }): ReactNode {
  const { id, title, columns, curve } = dataset;
  const [{ _offset = '0', ...wanted }, change] = useParameters();
  const offset = Number(_offset);
  const pairsOf = (values: Record<string, string>): string[] => Object.entries(values).map((pair) => pair.join('='));
  const where = pairsOf(wanted);
  const path = `/api/datasets/${id}`;
  const page = useApi<DatasetPage>(address(path, { where, offset, limit: ROWS_A_PAGE }), { keepPreviousData: true });
  const turn = (by: number) => (): void => change({ _offset: String(offset + by * ROWS_A_PAGE) });

  const [first] = page.data?.rows ?? [];
  const series = curve && first && Object.fromEntries(curve.series.map((column) => [column, valueText(first[column])]));
  const filters = (
    <tr>
      {columns.map((column) => (
        <th key={column}>
          <LazyInput
            aria-label={`Only rows whose ${column} is`}
            placeholder="="
            size={4}
            value={wanted[column] ?? ''}
            onCommit={(value) => change({ [column]: value, _offset: '' })}
          />
        </th>
      ))}
    </tr>
  );
  const exports = ['csv', 'ndjson'].map((to) => (
    <a key={to} className="button" href={address(`${path}/export`, { where, to })}>
      Export {to}
    </a>
  ));
  return (
    <>
      {curve && series && (
        <CurveView
          curve={curve}
          name={Object.values(series).join(' ')}
          path={address(path, { where: pairsOf({ ...wanted, ...series }), limit: 20_000 })}
        />
      )}
      <Card title={title} actions={exports}>
        <Loaded response={page}>
          {({ rows, more }) => (
            <>
              <div className="scrolling">
                <DataTable columns={columns} rows={rows} filters={filters} />
              </div>
              {rows.length === 0 && (
                <Empty>{where.length > 0 ? 'No row has exactly those values.' : 'This dataset is empty.'}</Empty>
              )}
              <Pager back={offset > 0 && turn(-1)} on={more && turn(1)}>
                Rows {offset + 1} to {offset + rows.length}
              </Pager>
            </>
          )}
        </Loaded>
      </Card>
    </>
  );
}
