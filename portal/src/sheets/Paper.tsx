import { useEffect, useRef, useState } from "react";
import { useWidth } from "../charts/useWidth";
import { Failure } from "../ui/Failure";
import type { Volume } from "./pdf";

/** Phones refuse a canvas of more than about 16 million pixels. */
const WIDEST = 4600;
/** Twice the screen's pixels, so that a pinch makes small print legible. */
const SHARPNESS = 2;

interface Props {
  volume: Volume;
  page: number;
  /** 1 fills the width. */
  zoom: number;
  label: string;
}

/** One page as a picture, in which nothing of the file can run. */
export function Paper({ volume, page, zoom, label }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [measure, width] = useWidth();
  // In steps, so that a scroll bar that comes with the sheet does not draw it again.
  const room = Math.ceil(width / 200) * 200;
  const [drawn, setDrawn] = useState<{ page: number; error: Error | null } | null>(null);
  useEffect(() => {
    let wanted = true;
    const draw = async (visible: HTMLCanvasElement) => {
      const sheet = await volume.document.getPage(page);
      if (!wanted) return;
      const size = sheet.getViewport({ scale: 1 });
      const pixels = room * zoom * devicePixelRatio * SHARPNESS;
      const viewport = sheet.getViewport({
        scale: Math.min(pixels / size.width, WIDEST / Math.max(size.width, size.height)),
      });
      // Drawn aside, so that the page before stays until this one is whole.
      const aside = Object.assign(document.createElement("canvas"), { width: viewport.width, height: viewport.height });
      await sheet.render({ canvas: aside, viewport }).promise;
      if (!wanted) return;
      Object.assign(visible, { width: aside.width, height: aside.height }).getContext("2d")?.drawImage(aside, 0, 0);
      setDrawn({ page, error: null });
    };
    if (canvas.current) draw(canvas.current).catch((error) => wanted && setDrawn({ page, error }));
    return () => {
      wanted = false;
    };
  }, [volume, page, zoom, room]);
  return (
    <>
      <Failure error={drawn?.error ?? null} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard */}
      <div ref={measure} className="paper" tabIndex={0} role="img" aria-label={label} aria-busy={drawn?.page !== page}>
        <canvas ref={canvas} width={420} height={297} style={{ width: `${100 * zoom}%` }} hidden={!!drawn?.error} />
      </div>
    </>
  );
}
