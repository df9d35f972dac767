// Uploading files. Each first shows how it was understood, and is stored only when the user agrees.
import { el } from '../dom.js';
import { FileUpload } from './file-upload.js';

const TYPING_PAUSE_MS = 600;
const OPTION_LABELS = {
  survey: 'Survey',
  stratum: 'Stratum',
  leg: 'Leg',
  options: 'Other options',
  mapping: 'Mapping, as JSON',
};

/** @type {HTMLElement | undefined} */
let form;

/** The form outlives its view, so that previews are still there after a look at another. */
export const uploadForm = () => (form ??= newForm());

/** Calls back when typing pauses or ends. @param {HTMLInputElement} input @param {(text: string) => void} take */
function onEdit(input, take) {
  let [taken, timer] = ['', 0];
  const settle = () => {
    clearTimeout(timer);
    if (input.value.trim() !== taken) take((taken = input.value.trim()));
  };
  input.addEventListener('change', settle);
  input.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(settle, TYPING_PAUSE_MS);
  });
}

function newForm() {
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
  /** @type {FileUpload[]} */
  const uploads = [];

  const showWarnings = () => {
    const comingAreas = uploads.flatMap((upload) => upload.comingAreas);
    uploads.forEach((upload) => upload.showWarnings(comingAreas));
  };
  /** @param {boolean} hasStoredStrata */
  const changed = (hasStoredStrata) => {
    if (hasStoredStrata) uploads.forEach((upload) => upload.followStrata().then(showWarnings));
    showWarnings();
  };
  /** @param {FileList | null | undefined} list */
  const read = async (list) => {
    const options = Object.fromEntries(fields.map(({ name, input }) => [name, input.value.trim()]));
    /** @param {File} file */
    const holdsPolygons = (file) => /json$/i.test(file.name);
    // Polygons come first, since other files may need them.
    const chosen = [...(list ?? [])]
      .sort((one, other) => Number(holdsPolygons(other)) - Number(holdsPolygons(one)))
      .map((file) => new FileUpload(file, options, changed));
    chooser.value = '';
    uploads.push(...chosen);
    outcomes.prepend(...chosen.map(({ section }) => section));
    for (const upload of chosen) await upload.read();
  };
  fields.forEach(({ name, input }) =>
    onEdit(input, (text) => uploads.forEach((upload) => upload.read({ [name]: text }))),
  );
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
