import '../../assets/base.css';
import './styles/layout.css';
import './styles/inspector.css';
import { createRoot } from 'react-dom/client';
import { SWRConfig } from 'swr';
import { send } from './api.js';
import { App } from './app.js';

/** The demo's address carries a token after the #, which a browser never sends anywhere. */
async function signInFromAddress(): Promise<void> {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (!token) return;
  history.replaceState(null, '', location.pathname + location.search);
  // If the token is stale, the sign-in form follows.
  await send('/api/session', { token }).catch(() => undefined);
}

await signInFromAddress();
const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <SWRConfig value={{ shouldRetryOnError: false }}>
      <App />
    </SWRConfig>,
  );
}
