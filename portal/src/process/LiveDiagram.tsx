// Loaded only when a diagram is shown.

import Viewer from "bpmn-js/lib/Viewer";
import type Canvas from "diagram-js/lib/core/Canvas";
import { useEffect, useRef, useState } from "react";
import { useLanguage } from "../language/language";
import { Failure } from "../ui/Failure";
import type { Diagram } from "./records";

const MARGIN = 16;
const MOST_SCALE = 1.15;

/** A process's BPMN, with the steps that it has passed ticked, and a pointer on those at which it waits. */
export default function LiveDiagram({ diagram, label }: { diagram: Diagram; label: string }) {
  const { t } = useLanguage();
  const frame = useRef<HTMLDivElement>(null);
  const [error, setError] = useState<Error | null>(null);
  const [shown, setShown] = useState<Diagram | null>(null);
  const now = t("▶ 当前", "▶ Now");
  useEffect(() => {
    const outer = frame.current;
    if (!outer) return;
    const container = outer.appendChild(document.createElement("div"));
    const viewer = new Viewer({
      container,
      textRenderer: { defaultStyle: { fontFamily: getComputedStyle(outer).fontFamily } },
    });
    let wanted = true;
    let resizes: ResizeObserver | undefined;
    const show = () => {
      if (!wanted) return;
      const canvas = viewer.get<Canvas>("canvas");
      const { x, y, width, height } = canvas.viewbox().inner;
      const box = { x: x - MARGIN, y: y - 2 * MARGIN, width: width + 2 * MARGIN, height: height + 5 * MARGIN };
      Object.assign(container.style, {
        maxWidth: `${box.width * MOST_SCALE}px`,
        aspectRatio: `${box.width} / ${box.height}`,
      });
      resizes = new ResizeObserver(() => {
        canvas.resized();
        canvas.viewbox(box);
      });
      resizes.observe(container);
      mark(viewer, diagram.finished, "passed", "✓");
      mark(viewer, diagram.active, "waiting", now);
      setError(null);
    };
    viewer
      .importXML(diagram.xml)
      .then(show)
      .catch((failure) => wanted && setError(failure))
      .finally(() => setShown(diagram));
    return () => {
      wanted = false;
      resizes?.disconnect();
      viewer.destroy();
      container.remove();
    };
  }, [diagram, now]);
  return (
    <>
      <Failure error={error} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a phone, which must be possible by keyboard */}
      <section ref={frame} className="diagram" tabIndex={0} aria-label={label} aria-busy={shown !== diagram} />
    </>
  );
}

function mark(viewer: Viewer, ids: string[], state: string, sign: string): void {
  const elements = viewer.get<{ get(id: string): { type: string } | undefined }>("elementRegistry");
  const overlays = viewer.get<{ add(id: string, overlay: object): void }>("overlays");
  for (const id of ids) {
    const element = elements.get(id);
    if (!element) continue;
    viewer.get<Canvas>("canvas").addMarker(id, state);
    if (/Task|Activity/.test(element.type)) {
      const html = Object.assign(document.createElement("b"), { className: `sign-${state}`, textContent: sign });
      overlays.add(id, { position: { top: -11, right: state === "waiting" ? 44 : 14 }, html });
    }
  }
}
