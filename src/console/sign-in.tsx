import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { refreshAll, SESSION, send, useDoing } from './api.js';
import { Field, Form } from './parts/form.js';
import { Card, Problem } from './parts/states.js';

export function SignIn(): ReactNode {
  const { busy, problem, attempt } = useDoing();
  return (
    <div className="sign-in">
      <Card title="Sign in">
        <Form onSubmit={(values) => attempt(() => send(SESSION, values).then(refreshAll))}>
          <Field label="Your token">
            <input name="token" type="password" autoComplete="current-password" required />
          </Field>
          <Problem>{problem}</Problem>
          <button type="submit" className="primary" disabled={busy}>
            Sign in
          </button>
        </Form>
      </Card>
      <p className="quiet">
        An administrator issues tokens with <code>gridpost tokens issue</code>. You need none to{' '}
        <Link href="/validate">check a file</Link> or to read the <a href="/formats/">formats</a>.
      </p>
    </div>
  );
}
