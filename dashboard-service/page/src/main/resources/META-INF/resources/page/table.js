// Tables of text, numbers and links.
import { button, el, redraw } from './dom.js';
import { number } from './words.js';

const ROWS_AT_FIRST = 12;
const MORE_ROWS = 200;

/** @param {Table} table */
export function tableOf({ title, headings, rows }) {
  /** @param {Cell | Node} value */
  const cell = (value) => el('td', {}, typeof value === 'number' ? number(value) : value || '–');
  const head = headings.map((heading) => el('th', { scope: 'col' }, heading));
  const body = rows.map((row) => el('tr', {}, row.map(cell)));
  return el(
    'div',
    { class: 'scroll', tabindex: '0', role: 'group', 'aria-label': title },
    el('table', {}, el('caption', {}, title), el('thead', {}, el('tr', {}, head)), el('tbody', {}, body)),
  );
}

/**
 * A table that shows its first rows, and has a box to find others. What the reader has asked for outlives new items.
 *
 * @template T
 * @param {string} title @param {string[]} headings
 * @param {(item: T) => (Cell | Node)[]} rowOf @param {(item: T) => (string | null)[]} wordsOf
 */
export function longTable(title, headings, rowOf, wordsOf) {
  /** @type {T[]} */
  let items = [];
  let shown = ROWS_AT_FIRST;
  const filter = el('input', { type: 'search' });
  const finder = el('label', { class: 'finder' }, `Find in ${title.toLowerCase()} `, filter);
  const place = el('div', {});
  const more = button('', () => {
    shown += MORE_ROWS;
    draw();
    if (more.hidden) place.querySelector('div')?.focus();
  });
  const draw = () => {
    const wanted = filter.value.trim().toLowerCase();
    const found = items.filter((item) => wordsOf(item).join(' ').toLowerCase().includes(wanted));
    redraw(place, tableOf({ title: `${title} (${found.length})`, headings, rows: found.slice(0, shown).map(rowOf) }));
    more.hidden = found.length <= shown;
    more.textContent = `Show more ${title.toLowerCase()}`;
    finder.hidden = items.length <= ROWS_AT_FIRST && !wanted;
  };
  filter.addEventListener('input', draw);
  const element = el('div', { class: 'long', hidden: '' }, finder, place, more);
  /** @param {T[]} all */
  const show = (all) => {
    items = all;
    element.hidden = all.length === 0;
    draw();
  };
  return { element, show };
}
