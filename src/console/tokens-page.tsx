import { type ReactNode, useState } from 'react';
import type { Token } from '../gateway/access/tokens.js';
import { call, refreshAll, send, useApi, useDoing } from './api.js';
import { Field, Form } from './parts/form.js';
import { Card, Empty, Loaded, Notice, Problem } from './parts/states.js';
import { Time } from './parts/values.js';

export function TokensPage(): ReactNode {
  const tokens = useApi<Token[]>('/api/tokens');
  const { data: partners = [] } = useApi<string[]>('/api/partners');
  const [issued, setIssued] = useState<{ name: string; token: string }>();
  const { busy, problem, attempt } = useDoing();

  const issue = async ({ name, access = '' }: Record<string, string>): Promise<void> => {
    const [role, partner] = access.split(':');
    setIssued(await send('/api/tokens', { name, role, partner }));
    await refreshAll();
  };
  const revoke = (name: string): Promise<void> =>
    call(`/api/tokens/${encodeURIComponent(name)}`, 'DELETE').then(refreshAll);
  const row = ({ name, role, partner, issuedAt }: Token): ReactNode => (
    <tr key={name}>
      <td>{name}</td>
      <td>{partner ? `the files of ${partner}` : role}</td>
      <td>
        <Time at={issuedAt} />
      </td>
      <td className="number">
        <button
          type="button"
          className="link"
          onClick={() => confirm(`Revoke the token of ${name}?`) && attempt(() => revoke(name))}
        >
          Revoke
        </button>
      </td>
    </tr>
  );

  return (
    <>
      <h1>Tokens</h1>
      <Problem>{problem}</Problem>
      {issued && (
        <Notice>
          The token of {issued.name}, shown this once: <code>{issued.token}</code>
        </Notice>
      )}
      <div className="columns">
        <Card title="Valid tokens">
          <Loaded response={tokens}>
            {(list) =>
              list.length > 0 ? (
                <table>
                  <tbody>{list.map(row)}</tbody>
                </table>
              ) : (
                <Empty>No token has been issued.</Empty>
              )
            }
          </Loaded>
        </Card>
        <Card title="Issue a token">
          <Form onSubmit={(values) => attempt(() => issue(values))}>
            <Field label="The person or system that gets it">
              <input name="name" required />
            </Field>
            <Field label="What it may do">
              <select name="access">
                <option value="viewer">See everything</option>
                <option value="operator">See, replay, resend and run jobs</option>
                {partners.map((partner) => (
                  <option key={partner} value={`partner:${partner}`}>
                    See the files of {partner}
                  </option>
                ))}
              </select>
            </Field>
            <button type="submit" className="primary" disabled={busy}>
              Issue
            </button>
          </Form>
        </Card>
      </div>
    </>
  );
}
