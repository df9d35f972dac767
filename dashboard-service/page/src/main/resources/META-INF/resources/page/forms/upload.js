// Uploading files. Each first shows how it was understood, and is stored only when the user agrees.
import { query, surveyAddress } from '../addresses.js';
import { Refusal, request } from '../api.js';
import { button, el } from '../dom.js';
import { tableOf } from '../table.js';
import { sentence } from '../words.js';
import { undoUpload } from './corrections.js';
import { refusedFile } from './refused-file.js';

/** @typedef {Record<string, string>} Query */

const OPTION_LABELS = {
  survey: 'Survey',
  stratum: 'Stratum',
  leg: 'Leg',
  options: 'Other options',
  mapping: 'Mapping, as JSON',
};

/** @param {string} title @param {Receipt['surveys']} surveys @param {(survey: string) => Node | string} nameOf */
const countsTable = (title, surveys, nameOf) =>
  tableOf({
    title,
    headings: ['Survey', 'New records', 'Replaced', 'Unchanged'],
    rows: surveys.map((each) => [nameOf(each.survey), `${each.added}`, `${each.replaced}`, `${each.unchanged}`]),
  });

/** @param {Warning[]} warnings */
const warningLines = (warnings) =>
  warnings.map(({ code, message }) =>
    el('p', { class: ['left_out_comes_back', 'stratum_changed'].includes(code) ? 'doubt' : 'faint' }, message),
  );

/** @param {Preview} preview */
const understood = ({ parts, contents, surveys, warnings }) => [
  el(
    'ul',
    {},
    contents.map((line) => el('li', {}, line)),
  ),
  el(
    'div',
    { class: 'charts' },
    parts.map(({ sheet, table, format, columns }) =>
      tableOf({
        title: `${sheet ? `Sheet ${sheet}: read` : 'Read'} as ${table} (${format})`,
        headings: ['Heading', 'Taken as'],
        rows: Object.entries(columns),
      }),
    ),
    countsTable('It would change', surveys, (survey) => survey),
  ),
  ...warningLines(warnings),
];

/**
 * One file, from its first reading until it is stored or dropped.
 *
 * @param {File} file
 * @param {Query} options
 * @param {() => void} stored
 */
function uploadOf(file, options, stored) {
  const place = el('div', { tabindex: '-1' });
  const section = el('section', { class: 'upload' }, el('h2', {}, file.name), place);
  const key = [...crypto.getRandomValues(new Uint32Array(4))].join('-');
  let isWaiting = false;
  /** @param {...(import('../dom.js').Child | import('../dom.js').Child[])} content */
  const show = (...content) => {
    const hadFocus = section.contains(document.activeElement);
    place.replaceChildren(el('div', {}, ...content));
    if (hadFocus) place.focus({ preventScroll: true });
  };
  /** @template T @param {string} route @param {(answer: T) => void} take */
  const post = async (route, take) => {
    isWaiting = false;
    show(el('p', {}, 'Sending…'));
    const headers = { 'Content-Type': 'application/octet-stream', 'Idempotency-Key': key };
    try {
      take(
        await request(`${route}?${query({ ...options, name: file.name })}`, { method: 'POST', body: file, headers }),
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      isWaiting = error.total > 0;
      show(
        refusedFile(error, options, (again) => {
          options = again;
          preview();
        }),
      );
    }
  };
  const store = () =>
    post('api/uploads', (/** @type {Receipt} */ receipt) => {
      show(
        countsTable(`Stored as ${receipt.table}`, receipt.surveys, (survey) =>
          el('a', { href: surveyAddress(survey) }, survey),
        ),
        warningLines(receipt.warnings),
        el(
          'p',
          {},
          button('Undo this upload', () => undoUpload(receipt, (outcome) => show(el('p', {}, sentence(outcome))))),
        ),
      );
      stored();
    });
  const preview = () =>
    post('api/uploads/preview', (/** @type {Preview} */ answer) =>
      show(
        el(
          'p',
          { class: 'actions' },
          button('Store it', store, { class: 'primary', 'aria-label': `Store it: ${file.name}` }),
          button('Discard it', () => show(el('p', {}, 'Discarded. Nothing was stored.')), {
            'aria-label': `Discard it: ${file.name}`,
          }),
          'Nothing is stored yet. Check that this is what the file holds.',
        ),
        understood(answer),
      ),
    );
  return { section, preview, isRefused: () => isWaiting };
}

export function uploadForm() {
  const chooser = el('input', { type: 'file', multiple: '' });
  const zone = el(
    'div',
    { class: 'drop' },
    el(
      'p',
      {},
      'Drop hauls, acoustics, strata or any other survey files here. You will see how each is read before it is stored.',
    ),
    el('label', {}, 'Or choose them: ', chooser),
  );
  const fields = Object.entries(OPTION_LABELS).map(([name, label]) => ({ name, label, input: el('input', { name }) }));
  const outcomes = el('div', { 'aria-live': 'polite' });

  /** @param {FileList | null | undefined} list */
  const read = async (list) => {
    const options = Object.fromEntries(fields.map(({ name, input }) => [name, input.value.trim()]));
    /** @param {File} file */
    const holdsPolygons = (file) => /json$/i.test(file.name);
    // Polygons come first. A file that was refused for lack of them is read again once they are stored.
    const files = [...(list ?? [])].sort((one, other) => Number(holdsPolygons(other)) - Number(holdsPolygons(one)));
    const readAgain = () => uploads.filter((each) => each.isRefused()).forEach((each) => each.preview());
    /** @type {ReturnType<typeof uploadOf>[]} */
    const uploads = files.map((file) => uploadOf(file, options, holdsPolygons(file) ? readAgain : () => {}));
    chooser.value = '';
    outcomes.prepend(...uploads.map(({ section }) => section));
    for (const upload of uploads) await upload.preview();
  };
  chooser.addEventListener('change', () => read(chooser.files));
  zone.addEventListener('dragleave', () => zone.classList.remove('over'));
  zone.addEventListener('dragover', (event) => {
    event.preventDefault();
    zone.classList.add('over');
  });
  zone.addEventListener('drop', (event) => {
    event.preventDefault();
    zone.classList.remove('over');
    read(event.dataTransfer?.files);
  });
  const optionFields = fields.map(({ label, input }) => el('label', { class: 'field' }, label, input));
  return el(
    'div',
    {},
    zone,
    el('details', {}, el('summary', {}, 'For files that do not say'), el('div', { class: 'fields' }, optionFields)),
    outcomes,
  );
}
