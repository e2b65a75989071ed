import type { ReactNode } from 'react';
import type { SWRResponse } from 'swr';

export function Card({
  title,
  actions,
  children,
}: {
  title?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="card">
      {title && (
        <header>
          <h2>{title}</h2>
          {actions}
        </header>
      )}
      {children}
    </section>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="state">{children}</p>;
}

export function Problem({ children }: { children: ReactNode }): ReactNode {
  return (
    children && (
      <p className="problem" role="alert">
        {children}
      </p>
    )
  );
}

export function Notice({ children }: { children: ReactNode }): ReactNode {
  return (
    children && (
      <p className="notice" role="status">
        {children}
      </p>
    )
  );
}

interface LoadedProps<T> {
  response: SWRResponse<T, Error>;
  children(data: T): ReactNode;
}

/** Shows what was fetched; or that it is on its way; or why it failed, above whatever came before. */
export function Loaded<T>({ response: { data, error, isLoading, mutate }, children }: LoadedProps<T>): ReactNode {
  const retry = (
    <button type="button" className="link" onClick={() => mutate()}>
      Try again
    </button>
  );
  return (
    <>
      {error && (
        <Problem>
          {error.message} {retry}
        </Problem>
      )}
      {data === undefined ? (
        !error && (
          <p className="state" role="status">
            Loading…
          </p>
        )
      ) : (
        <div className={isLoading ? 'stale' : undefined}>{children(data)}</div>
      )}
    </>
  );
}

interface PagerProps {
  children?: ReactNode;
  back: (() => void) | false;
  on: (() => void) | false;
  names?: [back: string, on: string];
}

export function Pager({ children, back, on, names = ['Previous', 'Next'] }: PagerProps): ReactNode {
  if (!back && !on) return null;
  return (
    <div className="row pager">
      <span className="quiet">{children}</span>
      <button type="button" disabled={!back} onClick={back || undefined}>
        {names[0]}
      </button>
      <button type="button" disabled={!on} onClick={on || undefined}>
        {names[1]}
      </button>
    </div>
  );
}
