// What ingest and the estimators know of a survey's past.
import { request, surveyRoute } from '../api.js';
import { isWithdrawal } from './changes.js';

/** @param {string} survey @returns {Promise<Change[]>} */
export const changesOf = (survey) => request(`${surveyRoute(survey)}/changes`);

/**
 * The revision that keeps a survey withdrawn, if one does.
 *
 * @param {string} survey
 * @param {Change[]} changes
 */
export async function withdrawalOf(survey, changes) {
  const withdrawal = changes.findLast((change) => isWithdrawal(change) && !change.undone);
  if (!withdrawal) return undefined;
  // In a history from format version 1 or 2, an upload may have ended the withdrawal.
  /** @type {{survey: string, withdrawn: boolean}[]} */
  const surveys = await request('api/surveys');
  return surveys.some((each) => each.survey === survey && each.withdrawn) ? withdrawal : undefined;
}

/**
 * The kinds that label the settings of some changes or previews.
 *
 * @param {{settings: SettingChange[]}[]} changes
 * @returns {Promise<Kind[]>}
 */
export const kindsFor = async (changes) =>
  changes.some(({ settings }) => settings.length) ? request('api/kinds') : [];
