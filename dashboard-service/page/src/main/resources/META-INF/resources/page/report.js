// The report as a file of its own, from the data that the file holds.
import { el } from './dom.js';
import { reportOf, surveysOf } from './report/document.js';

/** @type {{results: Result[], outlines: Outline[], changes: Change[]}} */
const stored = JSON.parse(document.getElementById('data')?.textContent ?? '');
const surveys = surveysOf(stored.results);
document.title = `Krill survey estimates${surveys.length === 1 ? `: ${surveys[0]}` : ''}`;
document.querySelector('main')?.replaceChildren(el('h1', {}, document.title), reportOf(stored));
