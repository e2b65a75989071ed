import { type ReactNode, useEffect } from 'react';
import { Link, Redirect, Route, Switch, useLocation } from 'wouter';
import type { Caller } from '../gateway/access/roles.js';
import type { MarketSummary } from '../http/routes/markets.js';
import { call, SESSION, useApi } from './api.js';
import { FilePage } from './file/file-page.js';
import { FilesPage } from './files/files-page.js';
import { MarketPage } from './market/market-page.js';
import { OverviewPage } from './overview/overview-page.js';
import { Empty, Problem } from './parts/states.js';
import { useMay } from './session.js';
import { SignIn } from './sign-in.js';
import { TokensPage } from './tokens-page.js';
import { ValidatorPage } from './validator/validator-page.js';

function Tab({ to, children }: { to: string; children: ReactNode }): ReactNode {
  const [location] = useLocation();
  return (
    <Link href={to} aria-current={location === to || location.startsWith(`${to}/`) ? 'page' : undefined}>
      {children}
    </Link>
  );
}

async function signOut(): Promise<void> {
  await call(SESSION, 'DELETE');
  // A new page, so that nothing that was fetched stays in memory.
  location.assign('/');
}

function Bar({ caller }: { caller: Caller | undefined }): ReactNode {
  const staff = useMay('viewer');
  const { data: markets = [] } = useApi<MarketSummary[]>(staff ? '/api/markets' : null);
  return (
    <header className="bar">
      <span className="brand">gridpost</span>
      <nav>
        {staff && <Tab to="/">Overview</Tab>}
        {caller && <Tab to="/files">Files</Tab>}
        {markets.map(({ id }) => (
          <Tab key={id} to={`/markets/${id}`}>
            {id}
          </Tab>
        ))}
        <a href="/formats/">Formats</a>
        <Tab to="/validate">Check a file</Tab>
        {caller?.role === 'administrator' && <Tab to="/tokens">Tokens</Tab>}
      </nav>
      {caller ? (
        <span className="quiet">
          {caller.name} ·{' '}
          <button type="button" className="link" onClick={signOut}>
            Sign out
          </button>
        </span>
      ) : (
        <Link href="/">Sign in</Link>
      )}
    </header>
  );
}

/** The key / leads to the search from anywhere. */
function useSearchKey(): void {
  const [location, navigate] = useLocation();
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      if (
        event.key !== '/' ||
        (event.target instanceof Element && event.target.closest('input, textarea, select, dialog'))
      )
        return;
      event.preventDefault();
      if (location !== '/files') navigate('/files');
      requestAnimationFrame(() => document.getElementById('search')?.focus());
    };
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  }, [location, navigate]);
}

function SignedIn({ caller }: { caller: Caller }): ReactNode {
  useSearchKey();
  return (
    <Switch>
      <Route path="/">{caller.role === 'partner' ? <Redirect to="/files" /> : <OverviewPage />}</Route>
      <Route path="/files" component={FilesPage} />
      <Route path="/files/:id">{({ id }) => <FilePage key={id} id={id} />}</Route>
      <Route path="/markets/:id/:view?">{({ id, view }) => <MarketPage id={id} view={view} />}</Route>
      <Route path="/tokens" component={TokensPage} />
      <Empty>There is no such page.</Empty>
    </Switch>
  );
}

export function App(): ReactNode {
  const { data, error } = useApi<Caller>(SESSION);
  const caller = error?.status === 401 ? undefined : data;
  const door = error?.status === 401 ? <SignIn /> : <Problem>{error?.message}</Problem>;
  return (
    <>
      <Bar caller={caller} />
      <main>
        <Switch>
          <Route path="/validate" component={ValidatorPage} />
          <Route>{caller ? <SignedIn caller={caller} /> : door}</Route>
        </Switch>
      </main>
    </>
  );
}
