// How far the search for fixes has come.
import type { Coverage } from '../../judge/fixes/coverage.js';
import type { Spot } from '../../judge/fixes/places.js';
import type { Project } from '../../judge/fixes/project.js';
import type { Wanted } from '../../judge/fixes/targets.js';
import type { Fix } from '../../model/fixes.js';
import type { Splice } from '../../source/layout.js';

export interface Prepared {
  project: Project;
  coverage: Coverage;
  wanted: Wanted[];
  /** Each is tried as one fix. */
  units: Spot[][];
}

export interface Proven {
  /** The first candidate of each is the one that was proven. */
  spots: Spot[];
  /** Those of the spots, and any others that it turned out to mend. */
  findings: string[];
  splices: Splice[];
  fix: Fix;
}

export interface Fixing {
  prepared?: Prepared;
  tries: number;
  proven: Proven[];
}
