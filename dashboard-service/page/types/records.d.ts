// What ingest tells of a survey's records and changes.
type Arrival = { survey: string; revision: number; lastUpload: string | null };
type Sample = { leg?: string | null; haul?: string | null; transect?: string | null; stratum?: string | null };
type Change = {
  revision: number;
  actor: string;
  type: string;
  time: string;
  upload: string | null;
  file: string | null;
  undoes: number | null;
  reinstates: number | null;
  undone: boolean;
  leftOut: Sample | null;
  reason: string | null;
  settings: SettingChange[];
};
/** A value is null where the default holds. */
type SettingChange = { setting: string; from: Json; to: Json };
type Reversal = { survey: string; restored: number; withdrawn: number; kept: number; alreadyUndone: boolean };
type UndoPreview = {
  reversal: Reversal;
  restoredRecords: string[];
  withdrawnRecords: string[];
  settings: SettingChange[];
};
type NewVersion = {
  survey: string;
  earlier: { revision: number; file: string }[];
  lacking: number;
  lackingRecords: string[];
};
type SurveyUpdate = { survey: string } & Record<'added' | 'replaced' | 'unchanged' | 'withdrawn' | 'heldBack', number>;
type Preview = {
  parts: { sheet: string | null; table: string; format: string; columns: Record<string, string> }[];
  contents: string[];
  surveys: SurveyUpdate[];
  warnings: Warning[];
  newVersion?: NewVersion | null;
};
type HaulPlace = {
  stratum: string;
  leg: string | null;
  haul: string;
  date: string | null;
  position: Position | null;
  catchCount: number | null;
};
type Haul = HaulPlace & {
  volumeM3: number | null;
  trawlType: string;
  measurements: { lengthMm: number; count: number; massG: number | null; raisingFactor?: number }[];
  densities?: { lowerMm: number; upperMm: number; density: number }[];
};
type Interval = {
  interval: number | null;
  time: string | null;
  position: Position | null;
  distanceNmi: number | null;
  nasc: number | null;
  densityGm2: number | null;
  doubts?: string;
};
type Outline = {
  survey: string;
  ownTargetStrength?: boolean;
  legs?: string[];
  hauls: (HaulPlace & { measured: number; meanLengthMm: number | null })[];
  transects: {
    stratum: string;
    leg: string | null;
    transect: string;
    intervals: number;
    start: string | null;
    meanNasc: number | null;
    track: Position[];
  }[];
  lengths: { stratum: string; leg: string | null; densities: boolean; byLengthMm: Record<string, number> }[];
  strata: {
    stratum: string;
    areaKm2: number;
    boundary?: { polygons: Position[][][] };
    plannedTransects?: number;
    plannedNmi?: number;
  }[];
};
