import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Overview } from '../../gateway/overview.js';
import type { MarketSummary } from '../../http/routes/markets.js';
import { address, useApi } from '../api.js';
import { FileTable } from '../files/file-table.js';
import type { FileList } from '../files/files-page.js';
import { Deadlines } from '../overview/deadlines.js';
import { Card, Empty, Loaded } from '../parts/states.js';
import { useMay } from '../session.js';
import { DatasetView } from './dataset-view.js';
import { JobView } from './job-view.js';

function Summary({ id }: MarketSummary): ReactNode {
  const sent = useApi<FileList>(address('/api/files', { market: id, limit: 15 }));
  const coming = useApi<Pick<Overview, 'now' | 'deadlines'>>('/api/deadlines');
  return (
    <div className="columns">
      <Card
        title="Answers, reports and invoices"
        actions={<Link href={address('/files', { market: id })}>See all</Link>}
      >
        <Loaded response={sent}>
          {({ files }) =>
            files.length > 0 ? <FileTable files={files} brief /> : <Empty>This market has sent nothing yet.</Empty>
          }
        </Loaded>
      </Card>
      <Loaded response={coming}>
        {({ now, deadlines }) => (
          <Deadlines now={now} deadlines={deadlines.filter(({ market }) => market === id).slice(0, 12)} />
        )}
      </Loaded>
    </div>
  );
}

function Market({ market, view }: { market: MarketSummary; view: string | undefined }): ReactNode {
  const operator = useMay('operator');
  const jobs = market.jobs.filter(({ changes }) => operator || !changes);
  const dataset = market.datasets.find(({ id }) => id === view);
  const job = jobs.find(({ name }) => name === view);
  const item = (name: string | undefined, text: string, title?: string): ReactNode => (
    <Link
      key={name}
      className="menu"
      title={title}
      aria-current={name === view ? 'page' : undefined}
      href={`/markets/${market.id}${name ? `/${name}` : ''}`}
    >
      {text}
    </Link>
  );
  return (
    <>
      <h1>
        {market.title} {market.role && <span className="badge">{market.role}</span>}
      </h1>
      <div className="sidebar">
        <nav aria-label="Datasets and jobs">
          <Card>{item(undefined, 'Summary')}</Card>
          <Card title="Datasets">
            {market.datasets.map(({ id, title }) =>
              item(id, id.slice(market.id.length + 1).replaceAll('-', ' '), title),
            )}
          </Card>
          {jobs.length > 0 && <Card title="Jobs">{jobs.map(({ name, summary }) => item(name, name, summary))}</Card>}
        </nav>
        <div>
          {dataset && <DatasetView key={dataset.id} dataset={dataset} />}
          {job && <JobView key={job.name} market={market.id} job={job} />}
          {!dataset && !job && <Summary {...market} />}
        </div>
      </div>
    </>
  );
}

export function MarketPage({ id, view }: { id: string; view: string | undefined }): ReactNode {
  const markets = useApi<MarketSummary[]>('/api/markets');
  const show = (all: MarketSummary[]): ReactNode => {
    const market = all.find((candidate) => candidate.id === id);
    return market ? <Market key={id} market={market} view={view} /> : <Empty>The market {id} is not configured.</Empty>;
  };
  return <Loaded response={markets}>{show}</Loaded>;
}
