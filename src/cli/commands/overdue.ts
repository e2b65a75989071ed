import { overdueAnswers } from '../../gateway/journal/answers.js';
import type { Action } from '../command.js';
import { printRows } from '../rows.js';
import { withGateway } from '../with-gateway.js';

export const overdue: Action<object> = (invocation) =>
  withGateway(invocation, {}, async ({ runtime }) => {
    const files = await overdueAnswers(runtime.store.reader, runtime.clock());
    const rows = files.map(({ id, partner, name, format, answerDue }) => ({
      id: String(id),
      partner,
      name,
      format,
      answerDue,
    }));
    await printRows(invocation, rows, 'No answer is overdue.');
  });
