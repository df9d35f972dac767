// Why a file was refused, how far it was understood, and the means to send it again as the messages advise.
import { el } from '../dom.js';
import { tableOf } from '../table.js';
import { sentence } from '../words.js';

/** @typedef {import('../api.js').Refusal} Refusal */
/** @typedef {Record<string, string>} Query */

const ROWS_NAMED = 5;

/** One row for each kind of problem, which names the rows that have it. @param {Problem[]} problems */
function byKind(problems) {
  /** @type {Map<string, Problem[]>} */
  const kinds = new Map();
  for (const problem of problems) {
    const words = problem.message.split(' ').filter((word) => word !== problem.value && !/\d/.test(word));
    const kind = JSON.stringify([problem.sheet, problem.column, words]);
    kinds.set(kind, [...(kinds.get(kind) ?? []), problem]);
  }
  return [...kinds.values()].map((alike) => {
    const [{ sheet, column, value, message }] = alike;
    const rows = alike.slice(0, ROWS_NAMED).map(({ row }) => row);
    const more = alike.length > ROWS_NAMED ? ' and more' : '';
    return [[sheet, ...new Set(rows)].filter(Boolean).join(', ') + more, column, value, message];
  });
}

/** @param {string} label @param {HTMLInputElement | HTMLTextAreaElement} field @param {string} action @param {(text: string) => void} send */
function retryForm(label, field, action, send) {
  const form = el('form', { class: 'retry' }, el('label', {}, label, field), el('button', {}, action));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    send(field.value.trim());
  });
  return form;
}

/** @param {Refusal} refusal @param {Query} sent @param {(query: Query) => void} sendAgain */
export function refusedFile(refusal, sent, sendAgain) {
  const columns = Object.entries(refusal.columns);
  // The rest of the message tells a program how to give options.
  const summary = refusal.message.replace(/(None of it was stored)\..*/, '$1');
  // A mapping that was itself refused comes back to be mended.
  const mapping = refusal.draftMapping ?? sent.mapping;
  return [
    el('p', { class: 'doubt', role: 'alert' }, refusal.total ? `${summary}.` : sentence(refusal.message)),
    refusal.total > 0 &&
      tableOf({ title: 'Problems', headings: ['Row', 'Column', 'Value', 'Problem'], rows: byKind(refusal.problems) }),
    retryForm(
      'Options, as the messages give them',
      el('input', { value: sent.options ?? '', placeholder: '--stratum NORTH', spellcheck: 'false' }),
      'Read it again',
      (options) => sendAgain({ ...sent, options }),
    ),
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
