// Draws a described chart with ECharts, and gives it as SVG and CSV.
import { el } from '../dom.js';
import { frame } from './frame.js';
import { number } from '../words.js';

// Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. The first is the ink.
const PALETTE = ['', '#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#8c8c8c'];
const LIGHT = { ink: '#1a2229', rule: '#e3e7eb', paper: '#ffffff', palette: PALETTE };
// The two blues change places, as the deep one is dim on a dark page.
const DARK = {
  ink: '#e6eaee',
  rule: '#2c353e',
  paper: '#14191e',
  palette: [0, 6, 2, 3, 4, 5, 1, 7].map((i) => PALETTE[i]),
};
const darkScheme = matchMedia('screen and (prefers-color-scheme: dark)');

/** @typedef {typeof LIGHT} Theme */

/** @type {Map<Element, {chart: Chart, drawn?: import('echarts').ECharts}>} */
const plots = new Map();
const resizes = new ResizeObserver((entries) => entries.forEach(({ target }) => paint(target)));
darkScheme.addEventListener('change', () => plots.forEach((_, plot) => paint(plot)));

/** @param {Element} plot */
function paint(plot) {
  const entry = plots.get(plot);
  if (!entry || !plot.clientWidth) return;
  entry.drawn ??= echarts.init(/** @type {HTMLElement} */ (plot), null, { renderer: 'svg' });
  entry.drawn.resize();
  entry.drawn.setOption(
    option(entry.chart, darkScheme.matches && !plot.closest('.report') ? DARK : LIGHT, plot.clientWidth),
    true,
  );
}

/** Frees the charts that have left the page. */
export function sweepCharts() {
  plots.forEach(({ drawn }, plot) => {
    if (plot.isConnected) return;
    drawn?.dispose();
    resizes.unobserve(plot);
    plots.delete(plot);
  });
}

/** @param {Chart} described @param {string} subject what the chart is of, for the names of its files */
function figure(described, subject) {
  const chart = { ...described, series: described.series.filter((series) => series.points.length) };
  const plot = el('div', {
    class: 'plot',
    role: 'img',
    'aria-label': `${chart.title}: ${chart.y} against ${chart.x}. The CSV button gives the values.`,
  });
  plots.set(plot, { chart });
  resizes.observe(plot);
  return frame(chart, subject, plot, { svg: () => svgOf(chart), rows: () => rowsOf(chart) });
}

/** @param {Chart} chart */
function svgOf(chart) {
  const drawn = echarts.init(null, null, { renderer: 'svg', ssr: true, width: 720, height: 420 });
  drawn.setOption({ ...option(chart, LIGHT, 720), backgroundColor: LIGHT.paper });
  const svg = drawn.renderToSVGString();
  drawn.dispose();
  return svg;
}

/** @param {Chart} chart */
const rowsOf = (chart) => [
  ['series', chart.x, chart.y, 'lower', 'upper'],
  ...chart.series.flatMap(({ name, mark, points }) =>
    points.map(([x, y, z]) =>
      mark === 'band' || mark === 'whiskers' ? [name, x, null, y, z] : [name, x, y, null, null],
    ),
  ),
];

/** The charts that have something to show. @param {Chart[]} charts @param {string} subject */
export const figures = (charts, subject) =>
  charts.filter((chart) => chart.series.some(({ points }) => points.length)).map((chart) => figure(chart, subject));

/** @param {Chart} chart @param {Theme} theme @param {number} width */
function option(chart, theme, width) {
  const names = [...new Set(chart.series.map(({ name }) => name))];
  const legend = names.length > 1;
  const top = legend
    ? 16 + 22 * Math.ceil(names.reduce((sum, name) => sum + 6.5 * name.length + 44, 0) / (width - 40))
    : 14;
  /** @param {number} value */
  const tick = (value) => value.toLocaleString('en', { maximumSignificantDigits: 6 });
  /** @param {string} name */
  const axis = (name) => ({
    type: 'value',
    name,
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: { color: theme.ink },
    axisLine: { show: true, onZero: false, lineStyle: { color: theme.ink } },
    axisLabel: { color: theme.ink, hideOverlap: true, formatter: tick },
    splitLine: { lineStyle: { color: theme.rule } },
  });
  const { xRange, yRange } = chart;
  /** @param {number[] | undefined} range */
  const within = (range) => (range ? { min: range[0], max: range[1] } : {});
  const xAxis = {
    ...axis(chart.x),
    scale: true,
    minInterval: chart.whole ? 1 : 0,
    splitLine: { show: false },
    ...within(xRange),
  };
  const yAxis = { ...axis(chart.y), scale: chart.fromZero === false, ...within(yRange) };
  if (yRange) Object.assign(yAxis.axisLabel, { showMinLabel: yRange[0] === 0, showMaxLabel: false });
  return {
    animation: false,
    grid: { left: 8, right: 16, top, bottom: 6, outerBoundsMode: 'same', outerBoundsContain: 'all' },
    legend: { show: legend, top: 4, left: 0, itemWidth: 20, itemHeight: 10, textStyle: { color: theme.ink } },
    // Drawn as text within the chart, never as HTML.
    tooltip: {
      renderMode: 'richText',
      confine: true,
      formatter: (/** @type {{seriesName: string, value: Point}} */ { seriesName, value }) =>
        `${seriesName}\n${value.map((part) => (typeof part === 'number' ? number(part) : part)).join(', ')}`,
    },
    xAxis: chart.categories
      ? {
          ...xAxis,
          type: 'category',
          data: chart.categories,
          axisLabel: {
            color: theme.ink,
            interval: chart.categories.length > 30 ? 'auto' : 0,
            rotate: chart.categories.length > 5 ? 50 : 0,
            width: 110,
            overflow: 'truncate',
          },
        }
      : xAxis,
    yAxis,
    series: chart.series.map((series) => marks(series, theme.palette[series.colour % PALETTE.length] || theme.ink)),
  };
}

/** @param {Series} series @param {string} color */
function marks({ name, mark, points }, color) {
  const common = { name, data: points, color, clip: true };
  const ranged = { ...common, type: 'custom', encode: { x: 0, y: [1, 2] } };
  /** @typedef {{coord: (point: Point) => number[]}} Api */
  switch (mark) {
    case 'band':
      return {
        ...ranged,
        silent: true,
        itemStyle: { opacity: 0.3 },
        renderItem: (/** @type {{dataIndex: number}} */ at, /** @type {Api} */ api) =>
          at.dataIndex > 0
            ? null
            : {
                type: 'polygon',
                shape: {
                  points: [
                    ...points.map(([x, low]) => api.coord([x, low])),
                    ...points.map(([x, , high]) => api.coord([x, high])).reverse(),
                  ],
                },
                style: { fill: color, opacity: 0.22 },
              },
      };
    case 'whiskers':
      return {
        ...ranged,
        z: 3,
        renderItem: (/** @type {{dataIndex: number}} */ at, /** @type {Api} */ api) => ({
          type: 'polyline',
          shape: { points: [1, 2].map((end) => api.coord([points[at.dataIndex][0], points[at.dataIndex][end]])) },
          style: { stroke: color, lineWidth: 1, opacity: 0.7, fill: 'none' },
        }),
      };
    case 'bars':
      return {
        ...common,
        type: 'bar',
        barCategoryGap: '12%',
        barGap: '-100%',
        barMaxWidth: 70,
        itemStyle: { opacity: 0.55 },
      };
    case 'dots':
    case 'rings':
      return {
        ...common,
        type: 'scatter',
        z: 4,
        symbol: mark === 'rings' ? 'emptyTriangle' : 'circle',
        symbolSize: mark === 'rings' ? 9 : points.length > 100 ? 4 : 7,
      };
    default:
      return {
        ...common,
        type: 'line',
        z: 5,
        symbol: 'none',
        step: mark === 'step' && 'end',
        lineStyle: { width: 2, type: mark === 'dashed' ? 'dashed' : 'solid' },
      };
  }
}
