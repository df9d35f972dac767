// The caption of a chart or a map, with the buttons that save it.
import { button, download, el } from '../dom.js';
import { doubtsInBrief } from '../words.js';
import { csvOf } from './csv.js';

/**
 * @param {{title: string, note?: string, doubts?: string[]}} words
 * @param {string} subject what it is of, for the names of its files
 * @param {Element} drawing
 * @param {{svg: () => string, rows: () => Cell[][]}} saved
 */
export function frame({ title, note, doubts = [] }, subject, drawing, { svg, rows }) {
  const name = `${subject} ${title}`
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .toLowerCase()
    .slice(-120);
  /** @param {string} format @param {string} type @param {() => string} content */
  const saver = (format, type, content) =>
    button(format, () => download(`${name}.${format.toLowerCase()}`, type, content()), {
      'aria-label': `Download ${title} as ${format}`,
    });
  return el(
    'figure',
    {},
    el(
      'figcaption',
      {},
      el('b', {}, title),
      saver('SVG', 'image/svg+xml', svg),
      saver('CSV', 'text/csv', () =>
        csvOf(rows().map((row, i) => (doubts.length ? [...row, i ? doubts.join(' ') : 'doubts'] : row))),
      ),
    ),
    drawing,
    note && el('small', {}, note),
    doubts.length > 0 && el('small', {}, ` The result is in doubt: ${doubtsInBrief(doubts)}.`),
  );
}
