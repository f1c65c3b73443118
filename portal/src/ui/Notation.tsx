import { createElement, Fragment, type ReactNode } from "react";

const RUN = /^[\p{L}\p{Nd}]+/u;

/** The script that follows a mark, and how many characters it takes up. */
function script(rest: string): { inner: string; length: number } | null {
  if (!rest.startsWith("{")) {
    const run = RUN.exec(rest)?.[0];
    return run === undefined ? null : { inner: run, length: run.length };
  }
  let depth = 0;
  for (let i = 0; i < rest.length; i++) {
    if (rest[i] === "{") depth++;
    if (rest[i] === "}" && --depth === 0) return { inner: rest.slice(1, i), length: i + 1 };
  }
  return null;
}

function typeset(source: string): ReactNode[] {
  const parts: ReactNode[] = [];
  let plainFrom = 0;
  for (let i = 0; i < source.length; i++) {
    const found = source[i] === "_" || source[i] === "^" ? script(source.slice(i + 1)) : null;
    if (found) {
      const tag = source[i] === "_" ? "sub" : "sup";
      parts.push(source.slice(plainFrom, i), createElement(tag, null, ...typeset(found.inner)));
      i += found.length;
      plainFrom = i + 1;
    }
  }
  return [...parts, source.slice(plainFrom)];
}

/** A formula of the engine: `_` opens a subscript and `^` a superscript, of a run of letters and digits or a braced group. */
export function Notation({ children }: { children: string }) {
  return createElement(Fragment, null, ...typeset(children));
}
