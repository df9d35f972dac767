// A survey's revisions in words, and what they have left out.
import { sampleTitle } from '../words.js';

/** @param {Change} change */
export const isWithdrawal = ({ type, upload }) => !upload && type.includes('.survey.withdrawn.');

/** @param {Change} change */
export const isOfSettings = ({ type }) => type.includes('.settings-changed.');

/** @param {Change} change */
export function changeWords(change) {
  if (change.file) return `Sent ${change.file}`;
  if (change.leftOut) return `Left out ${sampleTitle(change.leftOut)}`;
  if (change.undoes) return `Undid revision ${change.undoes}`;
  if (change.reinstates) return `Brought back revision ${change.reinstates}`;
  if (isWithdrawal(change)) return 'Withdrew the survey';
  return isOfSettings(change) ? 'Changed the settings' : change.type;
}

/**
 * The changes with undos marked as undone too. An undo is undone by any later one about the same revision.
 *
 * @param {Change[]} changes
 */
export function withUndosMarked(changes) {
  /** @param {Change} change */
  const targetOf = ({ undoes, reinstates }) => undoes ?? reinstates;
  const latest = new Map(changes.map((change) => [targetOf(change), change]));
  return changes.map((change) =>
    targetOf(change) ? { ...change, undone: latest.get(targetOf(change)) !== change } : change,
  );
}

/** Whether a survey has had uploads, and every one has been undone. @param {Change[]} changes */
export function isEmptied(changes) {
  const uploads = changes.filter(({ upload }) => upload);
  return uploads.length > 0 && uploads.every(({ undone }) => undone);
}

/** @param {Sample} left @param {Sample} sample */
export const covers = (left, sample) =>
  (left.leg ?? null) === (sample.leg ?? null) &&
  (left.haul
    ? left.haul === sample.haul
    : left.transect === sample.transect && (!left.stratum || !sample.stratum || left.stratum === sample.stratum));

/**
 * The corrections that stand, each with whether its sample counts nonetheless. That is so only in a history from
 * format version 1 or 2, where an upload ended a correction.
 *
 * @param {Change[]} changes
 * @param {Outline} outline
 */
export const leftOutOf = (changes, { hauls, transects }) =>
  changes.flatMap(({ leftOut, ...change }) =>
    leftOut && !change.undone
      ? [{ ...change, leftOut, isBack: [...hauls, ...transects].some((each) => covers(leftOut, each)) }]
      : [],
  );
