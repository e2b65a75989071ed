import { type ReactNode, useState } from 'react';
import type { BulkResult } from '../../http/routes/mending.js';
import { address, refreshAll, send, useDoing } from '../api.js';
import type { Parameters } from '../parts/address.js';
import { Dialog, Field, Form } from '../parts/form.js';
import { Notice, Problem } from '../parts/states.js';
import { Badge, counted, recordsText } from '../parts/values.js';
import type { Selection } from './file-table.js';

export type BulkAction = 'replay' | 'resend' | 'dismiss';

const ACTIONS: Record<BulkAction, { verb: string; done: string; meaning: string }> = {
  replay: {
    verb: 'Replay',
    done: 'Replayed',
    meaning: "Each is processed again at today's clock. Records that are loaded are skipped.",
  },
  resend: {
    verb: 'Resend',
    done: 'Queued again',
    meaning: 'A file of ours, or the answers to one that came in, is delivered again.',
  },
  dismiss: {
    verb: 'Dismiss',
    done: 'Dismissed',
    meaning: 'Nothing changes in a dismissed file, but it no longer needs attention.',
  },
};

function Outcome({ result, done }: { result: BulkResult; done: string }): ReactNode {
  return (
    <div className="changes">
      <Notice>
        {done}: {counted(result.done.length, 'file')}.
      </Notice>
      <Problem>{result.problems.map(({ message }) => message).join('\n')}</Problem>
      <table>
        <tbody>
          {result.reports.map(({ id, name, status, records }) => (
            <tr key={id}>
              <td>
                <Badge word={status} />
              </td>
              <td className="name">{name}</td>
              <td>{recordsText(records)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface BulkDialogProps {
  action: BulkAction;
  /** Without them, the refused files that `filter` matches. */
  ids: string[] | undefined;
  filter?: Parameters | undefined;
  onClose(): void;
}

export function BulkDialog({ action, ids, filter, onClose }: BulkDialogProps): ReactNode {
  const { verb, done, meaning } = ACTIONS[action];
  const [outcome, setOutcome] = useState<{ result: BulkResult; dryRun: boolean }>();
  const { busy, problem, attempt } = useDoing();
  const finished = outcome?.dryRun === false;
  const act = async ({ reason, dryRun }: Record<string, string>): Promise<void> => {
    const result = await send<BulkResult>(address('/api/files/bulk', { ...(!ids && filter), dryRun }), {
      action,
      ids,
      reason,
    });
    setOutcome({ result, dryRun: Boolean(dryRun) });
    await refreshAll();
  };
  return (
    <Dialog
      title={`${verb} ${ids ? counted(ids.length, 'file') : 'every refused file that matches'}`}
      onClose={onClose}
    >
      <Form onSubmit={(values) => attempt(() => act(values))}>
        <span className="quiet">{meaning}</span>
        {action === 'dismiss' && !finished && (
          <Field label="The reason, for the record">
            <input name="reason" required />
          </Field>
        )}
        <Problem>{problem}</Problem>
        {outcome && (
          <Outcome result={outcome.result} done={outcome.dryRun ? 'A dry run, which changed nothing' : done} />
        )}
        <footer className="row">
          <button type="button" onClick={onClose}>
            {finished ? 'Close' : 'Cancel'}
          </button>
          {action === 'replay' && !finished && (
            <button type="submit" name="dryRun" value="true" disabled={busy}>
              Dry run
            </button>
          )}
          {!finished && (
            <button type="submit" className="primary" disabled={busy}>
              {verb}
            </button>
          )}
        </footer>
      </Form>
    </Dialog>
  );
}

export function BulkActions({
  selection,
  filter,
}: {
  selection: Selection;
  filter: Parameters | undefined;
}): ReactNode {
  const [asked, setAsked] = useState<Pick<BulkDialogProps, 'action' | 'ids'>>();
  const ids = [...selection.ids];
  const button = (action: BulkAction): ReactNode => (
    <button type="button" disabled={ids.length === 0} onClick={() => setAsked({ action, ids })}>
      {ACTIONS[action].verb}
    </button>
  );
  const close = (): void => {
    setAsked(undefined);
    selection.set(new Set());
  };
  return (
    <>
      <span className="quiet">{ids.length} selected</span>
      {button('replay')}
      {button('resend')}
      {button('dismiss')}
      {filter && (
        <button type="button" onClick={() => setAsked({ action: 'replay', ids: undefined })}>
          Replay all that match
        </button>
      )}
      {asked && <BulkDialog {...asked} filter={filter} onClose={close} />}
    </>
  );
}
