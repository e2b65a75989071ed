/** Markup that is safe to put in a page as it is. Only `html` makes it. */
class Markup {
  constructor(readonly text: string) {}
}

export type { Markup };

type Content = Markup | string | number | null | undefined | false | readonly Content[];

/** Makes text safe inside an element or a quoted attribute, of HTML or XML. */
function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (content === null || content === undefined || content === false) return '';
  return typeof content === 'object' ? content.map(render).join('') : escapeMarkup(String(content));
}

/** A template in which every value is text, unless it came from another such template. */
export function html(strings: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(strings.map((string, index) => string + render(contents[index])).join(''));
}

const PRINT_STYLE = html`
  body { font: 10pt/1.4 system-ui, sans-serif; color: #111; margin: 2em auto; max-width: 64em; padding: 0 1em; }
  h1 { font-size: 16pt; } h2 { font-size: 12pt; margin-top: 2em; }
  table { border-collapse: collapse; width: 100%; margin: 1em 0; }
  th, td { border-bottom: 1px solid #ccc; padding: 0.3em 0.6em; text-align: left; vertical-align: top; }
  thead th { border-bottom: 2px solid #111; } tfoot { font-weight: bold; } tr { break-inside: avoid; }
  .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
  .note { color: #555; }
  @media print { body { margin: 0; max-width: none; } }
`;

/** How every printable page starts. */
export const PRINTABLE_START = '<!doctype html>';

/** A printable page that needs nothing from outside. Cells of class `number` are set right. */
export function printablePage(title: string, body: Markup): string {
  return html`<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>${title}</title><style>${PRINT_STYLE}</style></head>
<body>
<h1>${title}</h1>
${body}
</body>
</html>
`.text;
}
