// Asks before a correction, and makes it.
import { query } from '../addresses.js';
import { Refusal, request, surveyRoute } from '../api.js';
import { button, el } from '../dom.js';
import { isOfSettings } from '../survey/changes.js';
import { kindsFor } from '../survey/history.js';
import { sampleTitle, sentence } from '../words.js';
import { recordList } from './record-list.js';
import { reversalWords, undoEffects, undoQuestion } from './undo-words.js';

/** @typedef {(outcome: string) => void} Done */

/**
 * @param {{title: string, effect: string, action: string, asksWhy?: boolean, forecast?: Promise<HTMLElement[]>}} words
 *   the action waits until its forecast is on show
 * @param {(reason: string) => Promise<string>} act gives what to say afterwards
 * @param {Done} done
 */
function ask({ title, effect, action, asksWhy, forecast }, act, done) {
  const reason = el('input', { name: 'reason', required: '', maxlength: '500', pattern: '.*\\S.*' });
  const [status, submit] = [el('p', { role: 'alert' }), el('button', { class: 'primary' }, action)];
  const foreseen = el('div', { 'aria-live': 'polite' }, forecast && el('p', {}, 'Working out what will change…'));
  /** @param {unknown} error */
  const refused = (error) => {
    if (!(error instanceof Refusal)) throw error;
    Object.assign(status, { className: 'doubt', textContent: sentence(error.message) });
  };
  const form = el(
    'form',
    {},
    el('h2', { id: 'question' }, title),
    el('p', {}, effect),
    foreseen,
    asksWhy && el('label', { class: 'field' }, 'Reason, which is kept with the survey', reason),
    status,
    el(
      'p',
      { class: 'actions' },
      submit,
      button('Cancel', () => dialog.close()),
    ),
  );
  const dialog = el('dialog', { 'aria-labelledby': 'question' }, form);
  dialog.addEventListener('close', () => dialog.remove());
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (submit.ariaDisabled) return;
    submit.ariaDisabled = 'true';
    try {
      const outcome = await act(reason.value.trim());
      dialog.close();
      done(outcome);
    } catch (error) {
      refused(error);
    } finally {
      submit.ariaDisabled = null;
    }
  });
  submit.ariaDisabled = forecast ? 'true' : null;
  forecast?.then(
    (effects) => {
      foreseen.replaceChildren(...effects);
      submit.ariaDisabled = null;
    },
    (error) => {
      foreseen.replaceChildren();
      refused(error);
    },
  );
  document.body.append(dialog);
  dialog.showModal();
}

/**
 * Shows what an undo will change, and makes it if the user agrees.
 *
 * @param {string} route which answers for one survey, or with a list for several
 * @param {import('./undo-words.js').Question} question
 * @param {boolean} ofSettings
 * @param {Done} done
 */
function askToUndo(route, question, ofSettings, done) {
  /** @template T @param {string} path @returns {Promise<T[]>} */
  const post = async (path) => [await request(path, { method: 'POST' })].flat();
  const foresee = async () => {
    /** @type {UndoPreview[]} */
    const previews = await post(`${route}/preview`);
    const kinds = await kindsFor(previews);
    if (!previews.length)
      return [el('p', {}, 'It repeated an earlier upload and changed nothing, so nothing will change.')];
    return previews.map((preview) =>
      el(
        'div',
        {},
        previews.length > 1 && el('h3', {}, preview.reversal.survey),
        undoEffects(preview, kinds, ofSettings).flatMap(({ text, records = [], count = 0 }) => [
          el('p', {}, el('b', {}, text)),
          recordList(text, records, count),
        ]),
      ),
    );
  };
  ask({ ...question, forecast: foresee() }, async () => reversalWords(await post(route)), done);
}

/** @param {string} survey @param {Sample} sample @param {Done} done */
export function leaveOut(survey, sample, done) {
  const { haul, transect, leg, stratum } = sample;
  const path = `${surveyRoute(survey)}/${haul ? 'hauls' : 'transects'}/${encodeURIComponent(haul ?? transect ?? '')}`;
  ask(
    {
      title: `Leave out ${sampleTitle(sample)}?`,
      effect: 'The estimates are made again without it. It stays out, whatever is sent, until someone brings it back.',
      action: 'Leave it out',
      asksWhy: true,
    },
    (reason) =>
      request(`${path}?${query({ leg, stratum, reason })}`, { method: 'DELETE' }).then(() => 'It has been left out.'),
    done,
  );
}

/** @param {string} survey @param {Change} change @param {Done} done */
export const undo = (survey, change, done) =>
  askToUndo(
    `${surveyRoute(survey)}/changes/${change.revision}/undo`,
    undoQuestion(survey, change),
    isOfSettings(change),
    done,
  );

/** @param {Receipt} receipt @param {Done} done */
export const undoUpload = ({ uploadId, file }, done) =>
  askToUndo(
    `api/uploads/${encodeURIComponent(uploadId)}/undo`,
    { title: `Undo the upload of ${file}?`, effect: "You can undo the undo on the survey's page.", action: 'Undo it' },
    false,
    done,
  );

/** @param {string} survey @param {Done} done */
export const withdraw = (survey, done) =>
  ask(
    {
      title: `Withdraw ${survey}?`,
      effect:
        'All its records leave every estimate and series until you restore it. What arrives meanwhile is kept, and counts from then.',
      action: 'Withdraw it',
      asksWhy: true,
    },
    (reason) =>
      request(`${surveyRoute(survey)}?${query({ reason })}`, { method: 'DELETE' }).then(() => 'It has been withdrawn.'),
    done,
  );
