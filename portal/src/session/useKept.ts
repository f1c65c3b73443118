import { useState } from "react";
import { userId } from "./session";

/** What a user has typed and not yet sent. It outlives a reload and a new sign-in in this tab; null forgets it. */
export function useKept<Value>(name: string): [Value | null, (value: Value | null) => void] {
  const key = `groundwork.${userId()}.${name}`;
  const [value, setValue] = useState<Value | null>(() => JSON.parse(sessionStorage.getItem(key) ?? "null"));
  const keep = (next: Value | null) => {
    setValue(next);
    if (next === null) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, JSON.stringify(next));
  };
  return [value, keep];
}
