// A survey's revisions and the corrections that stand, each with the means to undo it.
import { sampleAddress } from '../addresses.js';
import { button, el } from '../dom.js';
import { undo } from '../forms/corrections.js';
import { longTable } from '../table.js';
import { capital, counted, moment, sampleTitle } from '../words.js';
import { changeWords, isEmptied, leftOutOf } from './changes.js';
import { settingWords } from './setting-changes.js';

/** @typedef {import('../forms/corrections.js').Done} Done */

/** @param {string} survey @param {Sample} sample */
const sampleLink = (survey, sample) => el('a', { href: sampleAddress(survey, sample) }, capital(sampleTitle(sample)));

/** @param {string} survey @param {Done} done */
export function revisionTable(survey, done) {
  const table = longTable(
    'Revisions',
    ['Revision', 'When', 'Who', 'What', 'Reason', 'Undo'],
    (/** @type {Change & {settingLines: string[]}} */ change) => [
      String(change.revision),
      moment(change.time),
      change.actor,
      el(
        change.undone ? 's' : 'span',
        {},
        change.leftOut
          ? el('a', { href: sampleAddress(survey, change.leftOut) }, changeWords(change))
          : changeWords(change),
        change.settingLines.map((line) => el('small', {}, line)),
      ),
      el('span', {}, change.reason),
      change.undone
        ? 'Undone'
        : button('Undo', () => undo(survey, change, done), { 'aria-label': `Undo revision ${change.revision}` }),
    ],
    (change) => [changeWords(change), ...change.settingLines, change.reason, change.actor, change.time],
  );
  table.element.classList.add('corrections');
  /** @param {Change[]} changes @param {Kind[]} kinds */
  const show = (changes, kinds) =>
    table.show(
      changes.map((change) => ({ ...change, settingLines: change.settings.map((each) => settingWords(each, kinds)) })),
    );
  return { element: table.element, show };
}

/** @param {string} survey @param {Done} done */
export function leftOutTable(survey, done) {
  const table = longTable(
    'Left out',
    ['Revision', 'When', 'Who', 'What', 'Reason', 'Undo'],
    (/** @type {Change & {leftOut: Sample}} */ change) => [
      String(change.revision),
      moment(change.time),
      change.actor,
      sampleLink(survey, change.leftOut),
      el('span', {}, change.reason),
      button('Bring it back', () => undo(survey, change, done), {
        'aria-label': `Bring it back: ${sampleTitle(change.leftOut)}`,
      }),
    ],
    (change) => [sampleTitle(change.leftOut), change.reason],
  );
  table.element.classList.add('corrections');
  return table;
}

/**
 * What a reader must know before the answers.
 *
 * @param {string} survey @param {Change[]} changes @param {Outline} outline
 * @param {Change | undefined} withdrawal @param {Done} done
 */
export function notices(survey, changes, outline, withdrawal, done) {
  if (withdrawal) {
    const since = changes.filter(({ upload, undone, revision }) => upload && !undone && revision > withdrawal.revision);
    return el(
      'p',
      { class: 'doubt' },
      `This survey was withdrawn by ${withdrawal.actor}${withdrawal.reason ? `: ${withdrawal.reason}` : ''}. `,
      since.length > 0 && `${counted(since.length, 'upload')} since then will count once it is restored. `,
      button('Restore it', () => undo(survey, withdrawal, done)),
    );
  }
  if (isEmptied(changes))
    return el(
      'p',
      { class: 'doubt' },
      'Every upload was undone, so the list of surveys shows this one only to a search.',
    );
  return leftOutOf(changes, outline)
    .filter(({ isBack }) => isBack)
    .slice(-3)
    .map(({ leftOut, revision }) =>
      el(
        'p',
        { class: 'doubt' },
        sampleLink(survey, leftOut),
        ` counts, although revision ${revision} left it out under an earlier release. To keep it out, leave it out again.`,
      ),
    );
}
