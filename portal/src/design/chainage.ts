import type { Stationing } from "../api/model";

/** The chainage (桩号) of a station to the nearest metre, across broken chains (断链). For axes; records carry their own. */
export function chainage({ prefix, breaks }: Stationing, station: number): string {
  let shift = 0;
  for (const { arriving, onward } of breaks) {
    if (station <= arriving + shift) break;
    shift += arriving - onward;
  }
  const metres = Math.round(station - shift);
  const size = Math.abs(metres);
  return `${metres < 0 ? "-" : ""}${prefix}${Math.floor(size / 1000)}+${String(size % 1000).padStart(3, "0")}`;
}
