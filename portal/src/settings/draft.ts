import { useOutletContext } from "react-router";
import type { HoleEntry, LayerEntry, ProjectSettings } from "../api/model";
import { same } from "./rebase";

export interface Draft {
  /** With the user's unsaved changes. */
  settings: ProjectSettings;
  change: (settings: ProjectSettings) => void;
  readOnly: boolean;
}

/** The one draft that the pages of holes, layers, factors and prices share, and that is saved as one revision. */
export function useDraft(): Draft {
  return useOutletContext<Draft>();
}

/** Sets a key, or removes it for null. */
export function withKey<Value>(map: Partial<Record<string, Value>>, key: string, value: Value | null) {
  const { [key]: _, ...rest } = map;
  return value === null ? rest : { ...map, [key]: value };
}

/** Replaces or adds an entry. One that says nothing is dropped, so that undoing an edit leaves no change. */
function withEntry<Entry>(entries: Entry[], present: Entry, changed: Entry, blank: Entry): Entry[] {
  const all = entries.includes(present) ? entries.map((e) => (e === present ? changed : e)) : [...entries, changed];
  return all.filter((entry) => !same(entry, blank));
}

function blankLayer(code: string): LayerEntry {
  return { code, name: null, kind: null, soft: null, strata: [], intervals: [], parameters: {} };
}

export function layerEntry(settings: ProjectSettings, code: string): LayerEntry {
  return settings.layers.find((layer) => layer.code === code) ?? blankLayer(code);
}

export function withLayer(settings: ProjectSettings, code: string, change: Partial<LayerEntry>): ProjectSettings {
  const present = layerEntry(settings, code);
  return { ...settings, layers: withEntry(settings.layers, present, { ...present, ...change }, blankLayer(code)) };
}

function blankHole(id: string): HoleEntry {
  return { id, used: null, station: null, offset: null, waterDepth: null };
}

export function holeEntry(settings: ProjectSettings, id: string): HoleEntry {
  return settings.holes.find((hole) => hole.id === id) ?? blankHole(id);
}

export function withHole(settings: ProjectSettings, id: string, change: Partial<HoleEntry>): ProjectSettings {
  const present = holeEntry(settings, id);
  return { ...settings, holes: withEntry(settings.holes, present, { ...present, ...change }, blankHole(id)) };
}
