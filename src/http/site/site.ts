import { basename } from 'node:path';
import { describeFormat } from '../../codecs/format-page.js';
import { quietText, textHeadOf } from '../../codecs/intake/text.js';
import type { Catalog } from '../../formats/catalog.js';
import type { Definition } from '../../formats/schema/definition.js';
import { DEFAULT_LIMITS } from '../../model/limits.js';
import { packagePath } from '../../model/package-files.js';
import { bytesSource, fileSource, type Source } from '../../model/source.js';
import { formatPage, indexPage, type Sample } from './pages.js';

const SAMPLE_CHARACTERS = 4000;

function samplePath({ id, sample = '' }: Definition): string {
  return `samples/${id}/${basename(sample)}`;
}

async function sampleOf(definition: Definition): Promise<Sample | undefined> {
  if (!definition.sample) return undefined;
  const source = await fileSource(definition.sample);
  const head = await textHeadOf(source, quietText(DEFAULT_LIMITS, definition.encoding), SAMPLE_CHARACTERS + 1);
  const text = head.length > SAMPLE_CHARACTERS ? `${head.slice(0, SAMPLE_CHARACTERS)}…` : head;
  return { name: source.name, link: samplePath(definition).split('/').map(encodeURIComponent).join('/'), text };
}

/** The format pages by their paths, which link to each other relatively. `validator` is the address of one, if any. */
export function siteFiles(catalog: Catalog, validator: string | undefined): Map<string, () => Promise<Source>> {
  const files = new Map<string, () => Promise<Source>>([
    ['index.html', async () => bytesSource('index.html', indexPage(catalog.all, validator))],
    ['base.css', () => fileSource(packagePath('assets/base.css'))],
  ]);
  for (const definition of catalog.all) {
    const { id, sample } = definition;
    const page = async (): Promise<string> =>
      formatPage(await describeFormat(definition), await sampleOf(definition), validator);
    files.set(`${id}.html`, async () => bytesSource(`${id}.html`, await page()));
    if (sample) files.set(samplePath(definition), () => fileSource(sample));
  }
  return files;
}
