import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { loadCatalog } from '../../formats/catalog.js';
import { formatsPath } from '../../gateway/home.js';
import { siteFiles } from '../../http/site/site.js';
import { UsageError } from '../../model/errors.js';
import type { Action } from '../command.js';

export const site: Action<{ validator?: string }> = async (invocation, [folder = ''], { validator }) => {
  if (validator !== undefined && !/^https?:\/\//.test(validator))
    throw new UsageError('--validator must be an http or https address.');
  const files = siteFiles(await loadCatalog(formatsPath(invocation.home)), validator);
  for (const [name, content] of files) {
    const path = join(folder, name);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, (await content()).open());
  }
  await invocation.print(
    { folder, files: files.size },
    () => `Wrote ${files.size} files. Open ${join(folder, 'index.html')}.`,
  );
};
