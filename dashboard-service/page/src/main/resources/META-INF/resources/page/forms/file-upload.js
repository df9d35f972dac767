// One file, from its first reading until it is stored or dropped.
import { query } from '../addresses.js';
import { Refusal, request } from '../api.js';
import { button, el, region } from '../dom.js';
import { undoUpload } from './corrections.js';
import { contentsList, lackingRecords, readingTables, receiptTable, warningLines } from './receipts.js';
import { refusedFile, retryForm } from './refused-file.js';
import { storing, UnknownOutcome } from './storing.js';

/** @typedef {Record<string, string>} Query */
/** @typedef {'reading' | 'refused' | 'previewed' | 'storing' | 'stored' | 'dropped'} Stage */

/** @param {Warning} warning */
const isNoArea = ({ code }) => code === 'no_area';

/** A browser cannot read a file that has been saved again since it was chosen. @param {File} file */
const isReadable = (file) =>
  file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );

export class FileUpload {
  /** @type {Stage} */
  #stage = 'reading';
  /** Counts what has been shown, so that a late answer does not replace a later one. */
  #shown = 0;
  /** @type {Preview | undefined} */
  #preview;
  /** @type {Warning[]} */
  #warnings = [];
  #place = el('div', { tabindex: '-1' });
  #warningLines = region();
  #optionsBox = el('input', { placeholder: '--stratum NORTH', spellcheck: 'false' });
  #optionsForm = retryForm('Options, as the messages give them', this.#optionsBox, 'Read it again', () =>
    this.#showPreview(),
  );
  #file;
  #options;
  #store;
  #changed;

  /** @param {File} file @param {Query} options @param {(hasStoredStrata: boolean) => void} changed */
  constructor(file, options, changed) {
    this.#file = file;
    this.#options = options;
    this.#store = storing(file);
    this.#changed = changed;
    this.#optionsBox.value = options.options ?? '';
    this.section = el('section', { class: 'upload' }, el('h2', {}, file.name), this.#place);
  }

  /** The surveys whose areas it will give once it is stored. */
  get comingAreas() {
    return ['previewed', 'storing'].includes(this.#stage) && this.#hasStrata() ? this.#surveys() : [];
  }

  /** Shows how the file is understood with its present options. */
  async #showPreview() {
    this.#options = { ...this.#options, options: this.#optionsBox.value.trim() };
    this.#show('reading', el('p', {}, 'Reading…'));
    const shown = this.#shown;
    const answer = await this.#rehearse().catch((/** @type {unknown} */ error) => {
      if (error instanceof Refusal) return error;
      throw error;
    });
    if (shown !== this.#shown) return;
    if (answer instanceof Refusal) return this.#refuse(answer);
    this.#preview = answer;
    this.#warnings = answer.warnings;
    this.#offer(answer);
  }

  /** Reads the file with these options over its own, unless it has been stored or dropped. @param {Query} options */
  async read(options = {}) {
    if (!['reading', 'refused', 'previewed'].includes(this.#stage)) return;
    this.#options = { ...this.#options, ...options };
    this.#optionsBox.value = options.options ?? this.#optionsBox.value;
    await this.#showPreview();
  }

  /** New strata may place a file that was refused, and give the areas that one lacked. */
  async followStrata() {
    if (this.#stage === 'refused') return this.#showPreview();
    if (this.#stage === 'dropped' || !this.#warnings.some(isNoArea)) return;
    const others = () => this.#warnings.filter((warning) => !isNoArea(warning));
    const known = this.#warnings;
    this.#warnings = others();
    const { warnings } = await this.#rehearse().catch(() => ({ warnings: known }));
    this.#warnings = [...others(), ...warnings.filter(isNoArea)];
  }

  /** @param {string[]} comingAreas the surveys whose strata are waiting to be stored */
  showWarnings(comingAreas) {
    const areasAreComing = this.#surveys().every((survey) => comingAreas.includes(survey));
    const warnings = this.#warnings.filter((warning) => !(areasAreComing && isNoArea(warning)));
    this.#warningLines.show(warnings, () => warningLines(warnings));
  }

  #surveys() {
    return this.#preview?.surveys.map(({ survey }) => survey) ?? [];
  }

  #hasStrata() {
    return this.#preview?.parts.some(({ table }) => table === 'STRATA') ?? false;
  }

  /** @param {Query} [intent] */
  #query(intent) {
    return query({ ...this.#options, ...intent, name: this.#file.name });
  }

  /** @returns {Promise<Preview>} */
  #rehearse() {
    const headers = { 'Content-Type': 'application/octet-stream' };
    return request(`api/uploads/preview?${this.#query()}`, { method: 'POST', body: this.#file, headers });
  }

  /** @param {Preview} preview */
  #offer(preview) {
    /** @param {string} label @param {() => void} action */
    const choice = (label, action, attributes = {}) =>
      button(label, action, { 'aria-label': `${label}: ${this.#file.name}`, ...attributes });
    // Options that were typed but not yet tried are previewed first.
    /** @param {Query} intent */
    const store = (intent) => () =>
      this.#optionsBox.value.trim() === this.#options.options ? this.#storeChosen(intent) : this.#showPreview();
    this.#show(
      'previewed',
      contentsList(preview),
      this.#warningLines.element,
      preview.newVersion && lackingRecords(preview.newVersion),
      el(
        'p',
        { class: 'actions' },
        preview.newVersion
          ? [choice('Replace', store({ replace: 'true' })), choice('Add', store({ add: 'true' }))]
          : choice('Store it', store({}), { class: 'primary' }),
        choice('Discard it', () => this.#show('dropped', el('p', {}, 'Discarded. Nothing was stored.'))),
        'Nothing is stored yet. Check that this is what the file holds.',
      ),
      this.#optionsForm,
      readingTables(preview),
    );
  }

  /** @param {Query} intent */
  async #storeChosen(intent) {
    this.#show('storing', el('p', {}, 'Storing…'));
    if (await isReadable(this.#file)) await this.#send(intent);
    else this.#dropChanged();
  }

  /** @param {Query} intent */
  async #send(intent) {
    this.#show('storing', el('p', {}, 'Storing…'));
    try {
      this.#confirm(await this.#store(`api/uploads?${this.#query(intent)}`));
    } catch (error) {
      if (error instanceof UnknownOutcome) this.#doubt(intent);
      else if (!(error instanceof Refusal)) throw error;
      // An upload since the preview has raised the question, and made the preview's counts out of date.
      else if (error.newVersion) await this.#showPreview();
      else await this.#refuse(error);
    }
  }

  /** @param {Receipt} receipt */
  #confirm(receipt) {
    const undo = () => undoUpload(receipt, (outcome) => this.#show('dropped', el('p', {}, outcome)));
    this.#warnings = receipt.warnings;
    this.#show(
      'stored',
      receiptTable(receipt),
      this.#warningLines.element,
      el('p', {}, button('Undo this upload', undo)),
    );
    if (this.#hasStrata()) this.#changed(true);
  }

  /** @param {Query} intent */
  #doubt(intent) {
    this.#show(
      'storing',
      el(
        'p',
        { class: 'doubt', role: 'alert' },
        "No receipt came, so the file may or may not have been stored. Sending it again finds out, and never stores it twice. Its survey's page also lists what was stored.",
      ),
      el(
        'p',
        {},
        button('Send it again', () => this.#send(intent), { class: 'primary' }),
      ),
    );
  }

  /** @param {Refusal} refusal */
  async #refuse(refusal) {
    if (refusal.mayHaveActed && !(await isReadable(this.#file))) return this.#dropChanged();
    this.#show(
      'refused',
      refusedFile(refusal, this.#options, this.#optionsForm, (options) => {
        this.#options = {};
        this.read({ options: '', ...options });
      }),
    );
  }

  #dropChanged() {
    const text = 'The file has changed or gone since it was chosen. Choose it again.';
    this.#show('dropped', el('p', { class: 'doubt', role: 'alert' }, text));
  }

  /**
   * @param {Stage} stage
   * @param {...(import('../dom.js').Child | import('../dom.js').Child[])} content
   */
  #show(stage, ...content) {
    const hadFocus = this.section.contains(document.activeElement);
    this.#stage = stage;
    this.#shown++;
    this.#place.replaceChildren(el('div', {}, ...content));
    if (hadFocus) this.#place.focus({ preventScroll: true });
    this.#changed(false);
  }
}
