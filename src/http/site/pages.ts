import { type FieldDescription, type FormatPage, type FormatSummary, summaryOf } from '../../codecs/format-page.js';
import type { Definition } from '../../formats/schema/definition.js';
import { html, type Markup } from '../../model/html.js';

export interface Sample {
  name: string;
  link: string;
  text: string;
}

const STATUS_MEANINGS: Record<FormatSummary['status'], string> = {
  confirmed: 'The source named here establishes this layout.',
  provisional:
    "This is not the market's official layout. It is inferred or our own, and may differ from what the market uses.",
  own: "This layout was defined by the gateway's owner.",
};

function frame(title: string, validator: string | undefined, body: Markup): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · gridpost</title><link rel="icon" href="data:,"><link rel="stylesheet" href="base.css">
</head>
<body>
<header class="bar"><span class="brand">gridpost</span>
<nav><a href="index.html" aria-current="page">Formats</a>${validator && html`<a href="${validator}">Check a file</a>`}</nav>
</header>
<main class="narrow">${body}</main>
</body>
</html>
`.text;
}

function badge(status: FormatSummary['status']): Markup {
  return html`<span class="badge ${status}" title="${STATUS_MEANINGS[status]}">${status}</span>`;
}

function formatRow({ id, title, status, names }: FormatSummary): Markup {
  return html`<tr><td><a href="${id}.html">${id}</a></td><td>${title}</td><td><code>${names[0]}</code></td><td>${badge(status)}</td></tr>\n`;
}

export function indexPage(definitions: readonly Definition[], validator: string | undefined): string {
  const groupOf = ({ id }: Definition): string => id.split('.')[0] ?? id;
  const groups = [...new Set(definitions.map(groupOf))];
  const sections = groups.map(
    (group) => html`<section class="card" id="${group}"><h2>${group}</h2><table>
<thead><tr><th>Format</th><th>What it holds</th><th>File name</th><th>Layout</th></tr></thead>
<tbody>${definitions
      .filter((definition) => groupOf(definition) === group)
      .map(summaryOf)
      .map(formatRow)}</tbody>
</table></section>\n`,
  );
  const jumps = groups.map((group) => html` <a href="#${group}">${group}</a>`);
  const intro = html`<h1>Formats</h1><p class="quiet">A ${badge('provisional')} layout is not the market's official one. Go to${jumps}.</p>`;
  return frame('Formats', validator, html`${intro}${sections}`);
}

function fieldRow({ name, label, type, required, description, rules, codes }: FieldDescription, index: number): Markup {
  const meanings = Object.entries(codes ?? {}).filter(([, meaning]) => meaning);
  const list =
    meanings.length > 0 &&
    html`<dl>${meanings.map(([code, meaning]) => html`<dt><code>${code}</code></dt><dd>${meaning}</dd>`)}</dl>`;
  return html`<tr><td class="number quiet">${index + 1}</td><td><code>${name}</code></td><td>${label}</td><td>${type}</td>
<td>${required && 'required'}</td><td>${description && html`<div>${description}</div>`}<div class="quiet">${rules.join('; ')}</div>${list}</td></tr>\n`;
}

export function formatPage(page: FormatPage, sample: Sample | undefined, validator: string | undefined): string {
  const sections = page.sections.map(
    ({ title, fields }) => html`<section class="card"><h2>${title}</h2><table>
<thead><tr><th></th><th>Field</th><th>The market's term</th><th>Type</th><th></th><th>Rules</th></tr></thead>
<tbody>${fields.map(fieldRow)}</tbody></table></section>\n`,
  );
  const body = html`<h1>${page.id} ${badge(page.status)}</h1>
<p>${page.title}. ${page.description}</p>
<section class="card"><dl>
<dt>Status</dt><dd>${STATUS_MEANINGS[page.status]}</dd>
${page.source && html`<dt>Source</dt><dd>${page.source}</dd>`}
<dt>Layout</dt><dd>${page.layout}</dd>
${page.names.length > 0 && html`<dt>File name</dt><dd>${page.names.map((name) => html`<div><code>${name}</code></div>`)}</dd>`}
</dl></section>
${validator && html`<p><a class="button primary" href="${validator}?format=${page.id}">Check a file of this format</a></p>`}
${sections}
${sample && html`<section class="card"><h2>Sample: <a href="${sample.link}" download>${sample.name}</a></h2><pre>${sample.text}</pre></section>`}`;
  return frame(page.id, validator, body);
}
