import { strToU8, zipSync } from 'fflate';
import { escapeXml } from '../../src/codecs/xml/element.js';

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** The index of each cell style in the workbooks made here. */
export const STYLE = { date: 1, ownDate: 2, zeros: 3, percent: 4, money: 5, mask: 6, clock: 7, elapsed: 8 };

const STYLES = `<styleSheet><numFmts>
  <numFmt numFmtId="164" formatCode="d\\-mmm\\-yy"/><numFmt numFmtId="165" formatCode="00000"/>
  <numFmt numFmtId="166" formatCode="[Red]#,##0&quot; dollars&quot;"/>
  <numFmt numFmtId="167" formatCode="00000\\-00000"/><numFmt numFmtId="168" formatCode="[hh]:mm"/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs>${[0, 14, 164, 165, 9, 166, 167, 20, 168].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`;

export const numeric = (literal, style = 0) => ({ attributes: `s="${style}"`, content: `<v>${literal}</v>` });

/** The parts of an xlsx file. A cell is a text, a number, null, or its own `attributes` and `content`. */
export function workbookParts(
  sheets: Record<string, unknown[][]>,
  { date1904 = false, fullCalcOnLoad = false, merged = [] } = {},
) {
  const strings: string[] = [];
  const markup = (cell) => {
    if (typeof cell === 'number') return numeric(cell);
    return typeof cell === 'string' ? { attributes: 't="s"', content: `<v>${strings.push(cell) - 1}</v>` } : cell;
  };
  const rowOf = (cells, index) => {
    const written = cells.map(markup).map((cell, column) => {
      return cell
        ? `<c r="${String.fromCharCode(65 + column)}${index + 1}" ${cell.attributes}>${cell.content}</c>`
        : '';
    });
    return cells.length > 0 ? `<row r="${index + 1}">${written.join('')}</row>` : '';
  };
  const link = (id, type, target) => `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
  const names = Object.keys(sheets);
  const worksheets = Object.values(sheets).map((rows, index) => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet><sheetData>${rows.map(rowOf).join('')}</sheetData>
      <mergeCells>${merged.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells></worksheet>`,
  ]);
  return {
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONSHIPS}"><workbookPr date1904="${date1904}"/><sheets>
      ${names.map((name, index) => `<sheet name="${name}" r:id="s${index}"/>`).join('')}</sheets>
      <calcPr fullCalcOnLoad="${fullCalcOnLoad}"/></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('a', 'styles', '/xl/styles.xml')}
      ${link('b', 'sharedStrings', 'sharedStrings.xml')}
      ${names.map((_, index) => link(`s${index}`, 'worksheet', `worksheets/sheet${index}.xml`)).join('')}</Relationships>`,
    'xl/styles.xml': STYLES,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escapeXml(text)}</t></si>`).join('')}</sst>`,
    ...Object.fromEntries(worksheets),
  };
}

export function zipped(parts: Record<string, string | Uint8Array>) {
  const entries = Object.entries(parts).map(([path, part]) => [path, typeof part === 'string' ? strToU8(part) : part]);
  return zipSync(Object.fromEntries(entries), { mtime: '2026-01-01' });
}

export const workbook = (sheets, options = {}) => zipped(workbookParts(sheets, options));
