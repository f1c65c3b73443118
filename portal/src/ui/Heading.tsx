import type { ReactNode } from "react";

/** The name of a page, and of its browser tab. */
export function Heading({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className="row">
      <title>{`${title} · Groundwork`}</title>
      <h1>{title}</h1>
      <div className="row push">{children}</div>
    </div>
  );
}
