// Asks before a correction, and makes it.
import { query } from '../addresses.js';
import { Refusal, request, surveyRoute } from '../api.js';
import { button, el } from '../dom.js';
import { changeWords, isOfSettings } from '../survey/changes.js';
import { counted, sampleTitle, sentence } from '../words.js';

/** @typedef {(outcome: string) => void} Done */

/**
 * @param {{title: string, effect: string, action: string, asksWhy?: boolean}} words
 * @param {(reason: string) => Promise<string>} act gives what to say afterwards
 * @param {Done} done
 */
function ask({ title, effect, action, asksWhy }, act, done) {
  const reason = el('input', { name: 'reason', required: '', maxlength: '500', pattern: '.*\\S.*' });
  const [status, submit] = [el('p', { role: 'alert' }), el('button', { class: 'primary' }, action)];
  const form = el(
    'form',
    {},
    el('h2', { id: 'question' }, title),
    el('p', {}, effect),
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
      if (!(error instanceof Refusal)) throw error;
      Object.assign(status, { className: 'doubt', textContent: sentence(error.message) });
    } finally {
      submit.ariaDisabled = null;
    }
  });
  document.body.append(dialog);
  dialog.showModal();
}

/** @param {Reversal[]} reversals */
function reversalWords(reversals) {
  /** @param {'restored' | 'withdrawn' | 'kept'} name */
  const all = (name) => reversals.reduce((sum, each) => sum + each[name], 0);
  if (reversals.every(({ alreadyUndone }) => alreadyUndone)) return 'There was nothing to undo.';
  return [
    'Undone.',
    all('restored') && `${counted(all('restored'), 'record')} came back.`,
    all('withdrawn') && `${counted(all('withdrawn'), 'record')} went.`,
    all('kept') && `${counted(all('kept'), 'record')} stayed as later changes left them.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** @param {string} survey @param {Sample} sample @param {Done} done */
export function leaveOut(survey, sample, done) {
  const { haul, transect, leg, stratum } = sample;
  const path = `${surveyRoute(survey)}/${haul ? 'hauls' : 'transects'}/${encodeURIComponent(haul ?? transect ?? '')}`;
  ask(
    {
      title: `Leave out ${sampleTitle(sample)}?`,
      effect: 'The estimates are made again without it. You can undo this. Sending it again also brings it back.',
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
  ask(
    {
      title: `Undo revision ${change.revision}?`,
      effect: `${changeWords(change)}. ${isOfSettings(change) ? 'The settings become those of the latest other change' : 'The survey becomes what it would be without that'}. You can undo this too.`,
      action: 'Undo it',
    },
    async () => {
      /** @type {Reversal} */
      const reversal = await request(`${surveyRoute(survey)}/changes/${change.revision}/undo`, { method: 'POST' });
      return isOfSettings(change) && reversal.kept
        ? 'The settings have not changed, because a later change saved them all again. Edit them under Settings.'
        : reversalWords([reversal]);
    },
    done,
  );

/** @param {Receipt} receipt @param {Done} done */
export const undoUpload = ({ uploadId, file }, done) =>
  ask(
    {
      title: `Undo the upload of ${file}?`,
      effect: 'Its records go from every survey, and those that it replaced come back.',
      action: 'Undo it',
    },
    async () => reversalWords(await request(`api/uploads/${encodeURIComponent(uploadId)}/undo`, { method: 'POST' })),
    done,
  );

/** @param {string} survey @param {Done} done */
export const withdraw = (survey, done) =>
  ask(
    {
      title: `Withdraw ${survey}?`,
      effect:
        "All its records leave every estimate and series. You can undo this. Stop its ship's sender first, or the next haul will be the whole survey.",
      action: 'Withdraw it',
      asksWhy: true,
    },
    (reason) =>
      request(`${surveyRoute(survey)}?${query({ reason })}`, { method: 'DELETE' }).then(() => 'It has been withdrawn.'),
    done,
  );
