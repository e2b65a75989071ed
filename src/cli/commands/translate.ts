import type { Form } from '../../codecs/forms/form.js';
import { translateFile } from '../../codecs/translate.js';
import type { Action } from '../command.js';
import { output } from '../output.js';
import { type ReadingOptions, readOptionsOf, watchedFile } from '../reading.js';
import { reportText } from '../text/findings.js';

interface TranslateOptions extends ReadingOptions {
  to: Form;
  as?: string;
  member?: string;
  out?: string;
}

export const translate: Action<TranslateOptions> = async (invocation, [path = ''], options) => {
  const { to, as, member, out } = options;
  const reading = await readOptionsOf(invocation, options);
  const translation = await translateFile(await watchedFile(invocation, path), { ...reading, to, as, member });
  const sound = (): boolean =>
    translation.report().status === 'accepted' || (to !== 'wire' && translation.report().format !== null);
  await output(invocation, { name: translation.name, chunks: translation.chunks, sound }, out);
  const report = translation.report();
  invocation.refused = report.status !== 'accepted';
  if (report.findings.length > 0) invocation.tell(invocation.json ? JSON.stringify(report) : reportText(report));
};
