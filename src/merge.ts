import { compare } from './judge/judge.js';
import { errorReport, type Report } from './model/report.js';
import { mergeShards } from './store/shards.js';

/** Joins the shards under these folders into one verdict. */
export function merge(folders: string[]): Report {
  try {
    return compare(mergeShards(folders)).report;
  } catch (error) {
    return errorReport(error);
  }
}
