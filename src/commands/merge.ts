import { judge } from '../judge/judge.js';
import { errorReport, type Report } from '../model/report.js';
import { CAPABILITIES } from '../run/capabilities.js';
import { mergeShards } from '../store/shards.js';

/** Joins the shards under these folders into one verdict. */
export function merge(folders: string[]): Report {
  try {
    return judge(mergeShards(folders), CAPABILITIES).report;
  } catch (error) {
    return errorReport(error);
  }
}
