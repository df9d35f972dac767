// Some records, by name.
import { el } from '../dom.js';

/** @param {string} title @param {string[]} first @param {number} count of all, of which only the first are named */
export const recordList = (title, first, count) =>
  first.length > 0 &&
  el(
    'ul',
    { class: 'records', tabindex: '0', 'aria-label': title },
    first.map((record) => el('li', {}, record)),
    count > first.length && el('li', {}, `and ${(count - first.length).toLocaleString('en')} more`),
  );
