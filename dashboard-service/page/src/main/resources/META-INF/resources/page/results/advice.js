// What is shown of advice on what to sample next.
import { sentence } from '../words.js';

/** @param {Advice} advice @returns {View} */
export function adviceView({ summary, targetCv, samples, estimates, waiting }) {
  return {
    text: sentence(summary),
    charts: [],
    tables: [
      {
        title: 'Where one more sample would help, the most useful first',
        headings: [
          'For',
          'CV now',
          'Sample',
          'Stratum',
          'Leg',
          'Taken',
          'CV with one more',
          `Of the next ${samples}`,
          `For a CV of ${targetCv}`,
        ],
        rows: estimates.flatMap(({ stratum, cv, places }) =>
          places.map((place) => [
            stratum ?? 'All',
            cv,
            place.sample,
            place.stratum,
            place.leg,
            place.tooFew ? `${place.taken} (too few)` : place.taken,
            place.cvWithOneMore,
            place.ofSamples,
            place.forTarget,
          ]),
        ),
      },
      {
        title: 'No estimate yet',
        headings: ['Stratum', 'Leg', 'Why'],
        rows: waiting.map((each) => [each.stratum ?? 'Whole survey', each.leg, each.reason]),
      },
    ],
  };
}
