// How a file was understood, and what it would change or has changed.
import { surveyAddress } from '../addresses.js';
import { el } from '../dom.js';
import { tableOf } from '../table.js';
import { counted, listed } from '../words.js';
import { recordList } from './record-list.js';

/** What a file does to one survey's records. @param {SurveyUpdate} update */
export const updateWords = ({ added, replaced, unchanged, withdrawn, heldBack }) =>
  Object.entries({
    new: added,
    replaced,
    unchanged,
    ...(withdrawn ? { withdrawn } : {}),
    ...(heldBack ? { 'held back (kept, but not counted)': heldBack } : {}),
  })
    .map(([what, count]) => `${count.toLocaleString('en')} ${what}`)
    .join(', ');

/** @param {NewVersion} question */
export const questionWords = ({ survey, earlier, lacking }) =>
  `This looks like a new version of ${listed(earlier.map(({ file, revision }) => `${file} (revision ${revision})`))}, ` +
  `but it lacks ${counted(lacking, 'record')} of ${survey}:`;

/** @param {string} title @param {SurveyUpdate[]} updates @param {(survey: string) => Node | string} nameOf */
const countsTable = (title, updates, nameOf) =>
  tableOf({
    title,
    headings: ['Survey', 'Records'],
    rows: updates.map((update) => [nameOf(update.survey), updateWords(update)]),
  });

/** @param {Warning[]} warnings */
export const warningLines = (warnings) => warnings.map(({ message }) => el('p', { class: 'doubt' }, message));

/** @param {NewVersion} question */
export const lackingRecords = (question) => [
  el('p', { class: 'doubt' }, questionWords(question)),
  recordList('Records that it lacks', question.lackingRecords, question.lacking),
  el(
    'p',
    {},
    'Replace if this file corrects the earlier one: what it lacks is withdrawn. Add if both are right: what it lacks stays.',
  ),
];

/** @param {Preview} preview */
export const contentsList = ({ contents }) =>
  el(
    'ul',
    {},
    contents.map((line) => el('li', {}, line)),
  );

/** @param {Preview} preview */
export const readingTables = ({ parts, surveys, newVersion }) =>
  el(
    'div',
    { class: 'charts' },
    countsTable(newVersion ? 'If added, it would change' : 'It would change', surveys, (survey) => survey),
    parts.map(({ sheet, table, format, columns }) =>
      tableOf({
        title: `${sheet ? `Sheet ${sheet}: read` : 'Read'} as ${table.toLowerCase().replace('_', ' ')} (${format})`,
        headings: ['Heading', 'Taken as'],
        rows: Object.entries(columns),
      }),
    ),
  );

/** @param {Receipt} receipt */
export const receiptTable = ({ table, surveys }) =>
  countsTable(`Stored as ${table}`, surveys, (survey) => el('a', { href: surveyAddress(survey) }, survey));
