export const GENERATED = '<!-- Written by `npm run generate`. Change the source, not this page. -->';

/** Text that Markdown shows as it is. */
export function plain(text = '') {
  return text.replace(/[\\*_<[]/g, '\\$&').replace(/\s*\n\s*/g, ' ');
}

export function table(titles, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [titles, titles.map(() => '---'), ...rows].map(line).join('\n');
}

export function page(blocks) {
  return `${[GENERATED, ...blocks].filter(Boolean).join('\n\n')}\n`;
}
