import { Select } from "antd";
import { scaleLinear } from "d3-scale";
import { useId, useState } from "react";
import type { GroundModel, Section, SectionDesign, Slip } from "../api/model";
import { Levels, points, Ticks } from "../charts/axes";
import { Legend, layerColour, SoftHatch } from "../charts/strata";
import { useWidth } from "../charts/useWidth";
import { useText } from "../language/language";
import { fixed } from "../ui/format";
import { Panel } from "../ui/Panel";
import { colourOf, Works } from "./Works";

const LEFT = 30;
const HEIGHT = 310;
const FOOT = 22;

/** The ground and the load that a cross-section shows: those of a slip, or else those of the governing hole. */
type Scene = Pick<Slip, "embankment" | "strata" | "surface" | "centre"> & { waterDepth: number | null };

function load({ foundation, crestWidth, sideSlope, fillHeight }: Section): Slip["embankment"] {
  const [top, base] = foundation ? [0.5, -foundation.depth] : [fillHeight, 0];
  const upper = (foundation?.width ?? crestWidth) / 2;
  const lower = upper + sideSlope * Math.max(0, fillHeight);
  return [
    { x: -lower, y: base },
    { x: -upper, y: top },
    { x: upper, y: top },
    { x: lower, y: base },
  ];
}

function atHole(design: SectionDesign, ground: GroundModel): Scene {
  const hole = ground.holes.find(({ id }) => id === design.hole);
  return {
    embankment: load(design.section),
    strata: (hole?.strata ?? []).map((stratum) => {
      const layer = ground.layers.find(({ code }) => code === stratum.layer);
      return { ...stratum, name: layer?.name ?? "", soft: layer?.softness.soft === true };
    }),
    waterDepth: hole?.waterDepth ?? null,
    surface: [],
    centre: null,
  };
}

/** The cross-section with what is built, and the critical slip surface of each load case. */
export function CrossSection({ design, ground }: { design: SectionDesign; ground: GroundModel }) {
  const t = useText();
  const slips = design.figures?.slips ?? [];
  const [chosen, setChosen] = useState<string>();
  const slip =
    slips.find(({ check }) => check === chosen) ??
    slips.find(({ safetyFactor }) => safetyFactor === design.performance.safetyFactor) ??
    slips[0];
  const { elements } = design.layout;
  const named = new Map(elements.map((element) => [t(element.label), colourOf(element, elements)]));
  return (
    <Panel
      title={slip ? t("横断面与最危险滑动面", "Cross-section and critical slip") : t("横断面", "Cross-section")}
      note={slip?.hole ?? design.hole}
      actions={
        slip && (
          <Select
            size="small"
            className="cases"
            aria-label={t("工况", "Load case")}
            popupMatchSelectWidth={false}
            value={slip.check}
            options={slips.map(({ title, check }) => ({ value: check, label: t(title) }))}
            onChange={setChosen}
          />
        )
      }
    >
      <Figure
        design={design}
        scene={slip ?? atHole(design, ground)}
        title={slip ? t(slip.title) : t(design.name)}
        factor={slip && `F = ${fixed(slip.safetyFactor, 3)}`}
      />
      <Legend items={[...named].map(([name, colour]) => ({ name, colour }))} />
    </Panel>
  );
}

/** To one scale both ways. */
function Figure({
  design,
  scene,
  title,
  factor,
}: {
  design: SectionDesign;
  scene: Scene;
  title: string;
  factor?: string;
}) {
  const hatch = useId();
  const [measure, width] = useWidth();
  const { elements } = design.layout;
  const corners = elements.flatMap(({ width, bottom }) =>
    [-1, 1].map((side) => ({ x: (side * width) / 2, y: -bottom })),
  );
  // The centre of a flat circle is left out of the picture, which would shrink to hold it.
  const centre = scene.centre && { ...scene.centre, y: Math.min(scene.centre.y, design.section.fillHeight + 8) };
  const drawn = [...scene.embankment, ...scene.surface, ...(centre ? [centre] : []), ...corners];
  const west = Math.min(...drawn.map((p) => p.x)) - 3;
  const east = Math.max(...drawn.map((p) => p.x)) + 3;
  const top = Math.max(...drawn.map((p) => p.y)) + 3;
  const bottom = Math.min(...drawn.map((p) => p.y)) - 3;
  const perMetre = Math.min((width - LEFT) / (east - west), (HEIGHT - FOOT) / (top - bottom));
  const known = scene.strata.at(-1)?.bottomDepth ?? 0;
  const floor = Math.min(HEIGHT - FOOT, (top + Math.max(Math.min(known, 10 - bottom), -bottom)) * perMetre);
  const half = (width - LEFT) / perMetre / 2;
  const x = scaleLinear([(west + east) / 2 - half, (west + east) / 2 + half], [LEFT, width]);
  const y = scaleLinear([top, top - floor / perMetre], [0, floor]);
  const outline = (line: Slip["surface"]) => points(line.map((p) => [x(p.x), y(p.y)]));
  const bands = scene.strata
    .map((band, i) => ({
      ...band,
      y: y(-(scene.strata[i - 1]?.bottomDepth ?? 0)),
      end: Math.min(floor, y(-band.bottomDepth)),
    }))
    .filter((band) => band.y < floor);
  const slidesRight = scene.surface.reduce((sum, p) => sum + p.x, 0) >= 0;
  const ends = [scene.surface[0], scene.centre, scene.surface.at(-1)].filter((p) => p != null);
  const water = scene.waterDepth === null ? floor : y(-scene.waterDepth);
  return (
    <div ref={measure}>
      <svg
        className="figure"
        width={width}
        height={floor + FOOT}
        role="img"
        aria-label={factor ? `${title}, ${factor}` : title}
      >
        <SoftHatch id={hatch} />
        {bands.flatMap((band) =>
          [layerColour(band.layer, band.soft), ...(band.soft ? [`url(#${hatch})`] : [])].map((fill) => (
            <rect
              key={band.bottomDepth + fill}
              x={LEFT}
              y={band.y}
              width={width - LEFT}
              height={band.end - band.y}
              fill={fill}
            />
          )),
        )}
        <polygon className={design.section.foundation ? "footing" : "fill"} points={outline(scene.embankment)} />
        <Works elements={elements} sideSlope={design.section.sideSlope} x={x} y={y} />
        {water < floor && (
          <g className="water" transform={`translate(0 ${water})`}>
            <line x1={LEFT} x2={width} />
            <path d={`M${slidesRight ? width - 14 : LEFT + 14} 0l-4 -7h8z`} />
          </g>
        )}
        {scene.centre && <polyline className="radius" points={outline(ends)} />}
        <polyline className="slip" points={outline(scene.surface)} />
        {bands
          .filter((band) => band.end - band.y >= 11)
          .map((band) => (
            <text
              key={band.bottomDepth}
              className="halo"
              x={slidesRight ? LEFT + 4 : width - 4}
              y={(band.y + band.end) / 2}
              dy="0.35em"
              textAnchor={slidesRight ? "start" : "end"}
            >
              {band.layer} {band.name}
            </text>
          ))}
        <text
          className="halo strong"
          x={Math.min(Math.max(x(scene.centre?.x ?? 0), LEFT + 56), width - 36)}
          y={Math.max(12, y(top - 3) - 6)}
          textAnchor="middle"
        >
          {factor}
        </text>
        <text x={LEFT + 2} y={11}>
          m
        </text>
        <Levels y={scaleLinear([y.invert(8), y.invert(floor)], [8, floor])} from={LEFT} to={LEFT} count={floor / 45} />
        <Ticks x={x} at={floor} ticks={x.ticks(width / 80).filter((tick) => x(tick) < width - 10)} />
      </svg>
    </div>
  );
}
