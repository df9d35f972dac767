// What several views share.
import { el } from '../dom.js';
import { ago, moment, sentence } from '../words.js';

/** @param {unknown} error */
export const errorLine = (error) =>
  el('p', { class: 'doubt', role: 'alert' }, sentence(error instanceof Error ? error.message : String(error)));

/** @param {Arrival | undefined} arrival */
export const lastHeard = (arrival) =>
  arrival?.lastUpload
    ? el(
        'time',
        { datetime: arrival.lastUpload, title: moment(arrival.lastUpload) },
        `Last heard ${ago(arrival.lastUpload)}. `,
      )
    : null;

/**
 * Says what a correction did, and refreshes the view. It takes the focus, since the button that was pressed may be gone.
 *
 * @param {() => void} refresh
 */
export function outcomeLine(refresh) {
  const element = el('p', { role: 'status', tabindex: '-1', class: 'outcome' });
  /** @param {string} text */
  const say = (text) => {
    element.textContent = text;
    element.focus();
    refresh();
  };
  return { element, say };
}
