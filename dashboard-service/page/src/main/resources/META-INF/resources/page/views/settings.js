// The settings of one survey, or those of the results across surveys.
import { query, surveyAddress } from '../addresses.js';
import { el, region, select } from '../dom.js';
import { settingsForm } from '../forms/settings.js';
import { ALL_SURVEYS, byName } from '../words.js';
import { knownSurveys } from './overview.js';

const ACROSS = 'Across surveys: series, trajectory, comparison, harvest rate';

/** @param {Place} place @returns {Shown} */
export function settingsView({ parameters }) {
  const survey = parameters.get('survey') ?? ALL_SURVEYS;
  const [picker, content] = [region(el('div', { class: 'tools' })), el('div', {})];
  /** @type {Awaited<ReturnType<typeof settingsForm>> | undefined} */
  let form;
  const update = async () => {
    // Notices come from the estimators, which may be down, so the settings are read at every heartbeat too.
    if (form) await form.refresh();
    else content.append((form = await settingsForm(survey)).element);
    const names = (await knownSurveys()).map((each) => each.survey).sort(byName);
    picker.show(names, () => {
      const chosen = survey === ALL_SURVEYS ? ACROSS : survey;
      const list = select([ACROSS, ...names], chosen);
      list.addEventListener('change', () => {
        location.hash = `#/settings?${query({ survey: list.selectedIndex ? list.value : null })}`;
        // The user may choose to stay, for the sake of unsaved edits.
        list.value = chosen;
      });
      return [
        el('label', {}, 'Settings of ', list),
        survey !== ALL_SURVEYS && el('a', { href: surveyAddress(survey) }, 'Survey page'),
      ];
    });
  };
  return {
    title: 'Settings',
    beside: picker.element,
    body: content,
    update,
    hasUnsaved: () => form?.hasUnsaved() ?? false,
  };
}
