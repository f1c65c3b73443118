// The survey service's records of previews, mappings and differences.
import type { FileProblem } from "../api/contracts";
import { path } from "../api/http";
import type { SurveyTable, Text } from "../api/model";
import { useRevision } from "../api/queries";

export const IGNORE = "IGNORE";

export interface ColumnMapping {
  table: string | null;
  heading: string;
  meaning: string;
  unit: string | null;
}

export interface Preview {
  tables: SurveyTable[];
  problems: FileProblem[];
  refused: boolean;
}

export interface LeftOut {
  layer: string | null;
  hole: string;
  sample: string | null;
  depth: number;
  parameter: string | null;
  value: number | null;
  reason: Text;
  place: { file: string; sheet: string | null; row: number };
}

export interface Differences {
  changes: { subject: Text; item: string; what: Text; before: Text | null; after: Text | null }[];
  total: number;
  sections: { number: number; from: string; to: string; reasons: Text[] }[] | null;
}

export const useMeanings = () => useRevision<{ id: string; label: Text; units: string[] }[]>("/catalogue/meanings");
export const useLeftOut = (id: string, n: number) =>
  useRevision<LeftOut[]>(path`/projects/${id}/surveys/${n}/left-out`, true);
export const useDifferences = (id: string, n: number, earlier: number) =>
  useRevision<Differences>(path`/projects/${id}/surveys/${n}/differences/${earlier}`);

/** The corrections with this one in place of any for the same column. */
export function withCorrection(corrections: ColumnMapping[], one: ColumnMapping): ColumnMapping[] {
  return [...corrections.filter(({ table, heading }) => table !== one.table || heading !== one.heading), one];
}
