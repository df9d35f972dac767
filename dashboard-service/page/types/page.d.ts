// The parts of the services' JSON that the page uses.
declare const echarts: typeof import('echarts');

type Limits = { lower: number; upper: number };
type Warning = { code: string; message: string; kind?: 'doubt' | 'note'; figures?: string[] };
type Headline = {
  name: string;
  label: string;
  value: number | null;
  /** Why there is no value. */
  withheld?: string;
  unit: string;
  limits: Limits | null;
  uncertainty: string | null;
};
type Unit = { survey: string; stratum: string | null; leg: string | null };
type Json = null | boolean | number | string | Json[] | { [name: string]: Json };
type Fields = { [name: string]: Json };
/** What the dashboard and the report add to a result, from its estimate and settings. */
type Facts = {
  level?: number;
  recruitAge?: number;
  lengthMm?: number;
  targetCv?: number;
  nextSample?: { sample: string; stratum: string; leg: string | null };
};
type Result = Unit & {
  kind: string;
  status: string;
  reason: string | null;
  revision: number;
  headlines: Headline[];
  warnings: Warning[];
  facts?: Facts;
  /** It awaits a new fit after an upgrade. */
  outdated?: boolean;
  estimate?: unknown;
  settings?: Fields;
  provenance: { inputDigest: string; seed: number; version: string };
};
type Schema = {
  properties?: Record<string, Schema>;
  enum?: string[];
  type?: string;
  items?: { type?: string };
  title?: string;
  description?: string;
  'x-unit'?: string;
  'x-first'?: boolean;
};
type Kind = { kind: string; scope: 'survey' | 'acrossSurveys'; defaults: Fields; settingsSchema: Schema };
type Progress = { kind: string; survey: string; revision: number; arrived: string | null; pending: Unit[] };
type Past = Unit & { kind: string; revision: number; headlines: Headline[] };
type Problem = {
  sheet?: string;
  row: number | null;
  column: string | null;
  value: string | null;
  message: string;
  kind?: string;
};
type Receipt = {
  uploadId: string;
  file: string;
  table: string;
  surveys: SurveyUpdate[];
  warnings: Warning[];
};

/** A point is [x, y], and for a band or whiskers [x, lower, upper]. */
type Point = (number | string)[];
type Series = {
  name: string;
  mark: 'line' | 'dashed' | 'step' | 'bars' | 'dots' | 'rings' | 'band' | 'whiskers';
  colour: number;
  points: Point[];
};
type Chart = {
  title: string;
  note?: string;
  x: string;
  y: string;
  categories?: string[];
  fromZero?: boolean;
  xRange?: number[];
  yRange?: number[];
  whole?: boolean;
  /** The codes of those that bear on what is drawn. */
  doubts?: string[];
  series: Series[];
};
type Choice = { label: string; parameter: string; options: string[]; chosen: string };
type Cell = string | number | null;
type Table = { title: string; headings: string[]; rows: (Cell | Node)[][] };
type Mapped = {
  lacking?: string;
  title: string;
  strata: { name: string; rings: Position[][]; samples: Position[] }[];
  tracks: { name: string; line: Position[]; address?: string }[];
  hauls: { name: string; position: Position; address?: string }[];
  densities: { name: string; position: Position; densityGm2: number; address?: string }[];
};
type View = { text?: string; charts: Chart[]; track?: Mapped; tables?: Table[]; choice?: Choice };
type Context = { parameters: URLSearchParams; history: Past[]; headlines: Headline[] };

type ProblemDetails = {
  status?: number;
  setting?: string;
  reason?: string;
  file?: string;
  problems?: Problem[];
  totalProblems?: number;
  columns?: Record<string, string>;
  draftMapping?: string;
  newVersion?: NewVersion;
};

type Briefs = { estimators: string[]; results: Result[]; progress: Progress[] };
/** Whether a survey may have changed. */
type News = (survey: string) => boolean;
/** What the address says, and how a view asks to be brought up to date. */
type Place = { name: string; parameters: URLSearchParams; refresh: () => void };
type Shown = {
  title: string;
  beside?: HTMLElement;
  body: HTMLElement;
  update: (news: News) => Promise<void>;
  hasUnsaved?: () => boolean;
};
