// Why a file was refused, how far it was understood, and the means to send it again as the messages advise.
import { el } from '../dom.js';
import { tableOf } from '../table.js';
import { counted, sentence } from '../words.js';

/** @typedef {import('../api.js').Refusal} Refusal */
/** @typedef {Record<string, string>} Query */

const ROWS_NAMED = 5;

/** One table row for each kind of problem, naming the file's rows that have it. @param {Problem[]} problems */
export function problemRows(problems) {
  /** @type {Map<string, Problem[]>} */
  const kinds = new Map();
  for (const problem of problems) {
    const kind = JSON.stringify([problem.sheet, problem.column, problem.kind ?? problem.message]);
    kinds.set(kind, [...(kinds.get(kind) ?? []), problem]);
  }
  return [...kinds.values()].map((alike) => {
    const [{ sheet, column, value, message }] = alike;
    const rows = alike.slice(0, ROWS_NAMED).map(({ row }) => row);
    const more = alike.length > ROWS_NAMED ? ' and more' : '';
    return [[sheet, ...new Set(rows)].filter(Boolean).join(', ') + more, column, value, message];
  });
}

/** @param {Refusal} refusal */
export const refusalSummary = ({ file, total, message }) =>
  total ? `${file} has ${counted(total, 'problem')}. None of it was stored.` : sentence(message);

/**
 * @param {string} label
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 * @param {string} action
 * @param {(text: string) => void} send
 */
export function retryForm(label, field, action, send) {
  const form = el('form', { class: 'retry' }, el('label', {}, label, field), el('button', {}, action));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    send(field.value.trim());
  });
  return form;
}

/** @param {Refusal} refusal @param {Query} sent @param {HTMLElement} optionsForm @param {(query: Query) => void} sendAgain */
export function refusedFile(refusal, sent, optionsForm, sendAgain) {
  const columns = Object.entries(refusal.columns);
  // If the mapping itself was refused, there is no draft, so show the one that was sent.
  const mapping = refusal.draftMapping ?? sent.mapping;
  return [
    el('p', { class: 'doubt', role: 'alert' }, refusalSummary(refusal)),
    refusal.total > 0 &&
      tableOf({
        title: 'Problems',
        headings: ['Row', 'Column', 'Value', 'Problem'],
        rows: problemRows(refusal.problems),
      }),
    optionsForm,
    columns.length > 0 &&
      el(
        'details',
        { open: '' },
        el('summary', {}, 'How its columns were taken'),
        tableOf({ title: 'Columns', headings: ['Heading', 'Taken as'], rows: columns }),
      ),
    mapping &&
      el(
        'details',
        refusal.draftMapping ? {} : { open: '' },
        el('summary', {}, 'Edit a mapping instead'),
        retryForm(
          'Mapping. Fill in or take out what is marked EDIT',
          el('textarea', { rows: '12', spellcheck: 'false' }, mapping),
          'Read it with this mapping',
          // A draft holds the options that were given.
          (edited) => sendAgain({ ...(refusal.draftMapping ? {} : sent), mapping: edited }),
        ),
      ),
  ];
}
