// A survey's revisions in words, and what they have left out.
import { sampleTitle } from '../words.js';

/** @param {Change} change */
export const isWithdrawal = ({ type }) => type.includes('.survey.withdrawn.');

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

/** @param {Sample} left @param {Sample} sample */
export const covers = (left, sample) =>
  (left.leg ?? null) === (sample.leg ?? null) &&
  (left.haul
    ? left.haul === sample.haul
    : left.transect === sample.transect && (!left.stratum || !sample.stratum || left.stratum === sample.stratum));

/**
 * The corrections that stand, each with whether a later upload has brought its sample back.
 *
 * @param {Change[]} changes
 * @param {Outline} outline
 */
export const leftOutOf = (changes, { hauls, transects }) =>
  changes.flatMap(({ leftOut, undone, ...change }) =>
    leftOut && !undone
      ? [{ ...change, leftOut, isBack: [...hauls, ...transects].some((each) => covers(leftOut, each)) }]
      : [],
  );
