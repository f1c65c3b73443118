type Fields = Record<string, unknown>;

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Equal as JSON, whatever the order of keys. */
export function same(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => same(item, b[i]));
  if (isFields(a) && isFields(b)) return Object.keys({ ...a, ...b }).every((key) => same(a[key], b[key]));
  return a === b;
}

/** Layers by their code and holes by their id; null for any other list. */
function byName(list: unknown): Map<unknown, unknown> | null {
  if (!Array.isArray(list) || !list.every((item) => isFields(item) && ("code" in item || "id" in item))) return null;
  return new Map(list.map((item) => [item.code ?? item.id, item]));
}

function merged(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (same(base, mine)) return theirs;
  if (isFields(mine) && isFields(theirs)) {
    const before = isFields(base) ? base : {};
    const fields = Object.keys({ ...theirs, ...mine }).map((key) => [key, merged(before[key], mine[key], theirs[key])]);
    return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
  }
  const [before, own, other] = [byName(base ?? []), byName(mine), byName(theirs)];
  if (before && own && other) {
    return [...new Set([...other.keys(), ...own.keys()])]
      .map((name) => merged(before.get(name), own.get(name), other.get(name)))
      .filter((item) => item !== undefined);
  }
  // Both made an entry for the same thing: what I left blank in mine is no change.
  const blank = mine === null || same(mine, []);
  return base === undefined && blank ? (theirs ?? mine) : mine;
}

/** Someone else's newer version with my changes since `base` laid over it. */
export function rebase<Value>(base: Value, mine: Value, theirs: Value): Value {
  return merged(base, mine, theirs) as Value;
}
