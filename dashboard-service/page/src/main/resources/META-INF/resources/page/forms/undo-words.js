// What an undo will do, and what it did.
import { changeWords, isWithdrawal } from '../survey/changes.js';
import { settingWords } from '../survey/setting-changes.js';
import { counted, sampleTitle } from '../words.js';

/** @typedef {{title: string, effect: string, action: string}} Question */

/** An undo is named for what the user wants of it. @param {string} survey @param {Change} change @returns {Question} */
export function undoQuestion(survey, change) {
  if (change.leftOut)
    return {
      title: `Bring back ${sampleTitle(change.leftOut)}?`,
      effect: 'The estimates are made again with it.',
      action: 'Bring it back',
    };
  if (isWithdrawal(change))
    return {
      title: `Restore ${survey}?`,
      effect: 'Its records count again, with those that have arrived since it was withdrawn.',
      action: 'Restore it',
    };
  return {
    title: `Undo revision ${change.revision}?`,
    effect: `${changeWords(change)}. You can undo the undo.`,
    action: 'Undo it',
  };
}

/**
 * Each thing that an undo will do to one survey, with the records that it names.
 *
 * @param {UndoPreview} preview
 * @param {Kind[]} kinds
 * @param {boolean} ofSettings whether the revision is a change of settings
 * @returns {{text: string, records?: string[], count?: number}[]}
 */
export function undoEffects({ reversal, restoredRecords, withdrawnRecords, settings }, kinds, ofSettings) {
  const { restored, withdrawn, kept, alreadyUndone } = reversal;
  if (alreadyUndone) return [{ text: 'That has been undone already, so nothing will change.' }];
  if (settings.length) return settings.map((change) => ({ text: `${settingWords(change, kinds)}.` }));
  if (ofSettings) return [{ text: 'No setting will change, because a later revision saved them all again.' }];
  const changed = [
    { text: `${counted(withdrawn, 'record')} will go.`, records: withdrawnRecords, count: withdrawn },
    {
      text: `${counted(restored, 'record')} will come back, or return to an earlier version.`,
      records: restoredRecords,
      count: restored,
    },
  ].filter(({ count }) => count > 0);
  return [
    ...(changed.length ? changed : [{ text: 'No record that counts will change.' }]),
    ...(kept ? [{ text: `Another change has the last word on ${counted(kept, 'record')}.` }] : []),
  ];
}

/** @param {Reversal[]} reversals */
export function reversalWords(reversals) {
  /** @param {'restored' | 'withdrawn'} name */
  const all = (name) => reversals.reduce((sum, each) => sum + each[name], 0);
  if (reversals.every(({ alreadyUndone }) => alreadyUndone)) return 'Nothing is left to undo.';
  return [
    'Done.',
    all('restored') && `${counted(all('restored'), 'record')} came back.`,
    all('withdrawn') && `${counted(all('withdrawn'), 'record')} went.`,
  ]
    .filter(Boolean)
    .join(' ');
}
