import { scaleLinear } from "d3-scale";
import { useId } from "react";
import type { SectionDesign, Slip } from "../api/model";
import { Levels, points, Ticks } from "../charts/axes";
import { layerColour, SoftHatch } from "../charts/strata";
import { useWidth } from "../charts/useWidth";
import { useText } from "../language/language";
import { fixed } from "../ui/format";

const LEFT = 34;
const HEIGHT = 330;
const FOOT = 22;

/** The cross-section, to one scale both ways, with the treated ground and the critical slip surface. */
export function SlipFigure({ slip, design }: { slip: Slip; design: SectionDesign }) {
  const t = useText();
  const hatch = useId();
  const [measure, width] = useWidth();
  const treatedDepth = design.dimensions.LENGTH ?? 0;
  const treatedWidth = design.layout.treatedWidth ?? 0;
  const drawn = [...slip.embankment, ...slip.surface, ...(slip.centre ? [slip.centre] : [])];
  const west = Math.min(...drawn.map((p) => p.x)) - 3;
  const east = Math.max(...drawn.map((p) => p.x)) + 3;
  const top = Math.max(...drawn.map((p) => p.y)) + 3;
  const bottom = Math.min(-treatedDepth, ...drawn.map((p) => p.y)) - 3;
  const perMetre = Math.min((width - LEFT) / (east - west), (HEIGHT - FOOT) / (top - bottom));
  const floor = Math.min(HEIGHT - FOOT, (top - bottom + 8) * perMetre);
  const half = (width - LEFT) / perMetre / 2;
  const x = scaleLinear([(west + east) / 2 - half, (west + east) / 2 + half], [LEFT, width]);
  const y = scaleLinear([top, top - floor / perMetre], [0, floor]);
  const outline = (line: Slip["surface"]) => points(line.map((p) => [x(p.x), y(p.y)]));
  const bands = slip.strata
    .map((band, i) => ({
      ...band,
      colour: layerColour(band.layer, band.soft),
      y: y(-(slip.strata[i - 1]?.bottomDepth ?? 0)),
      end: Math.min(floor, y(-band.bottomDepth)),
    }))
    .filter((band) => band.y < floor);
  const spacing = design.dimensions.SPACING;
  const each = spacing ? Math.floor(treatedWidth / 2 / spacing) : -1;
  const columns = Array.from({ length: Math.max(0, 2 * each + 1) }, (_, i) => x((i - each) * (spacing ?? 0)));
  const slidesRight = slip.surface.reduce((sum, p) => sum + p.x, 0) > 0;
  const ends = [slip.surface[0], slip.centre, slip.surface.at(-1)].filter((p) => p != null);
  const factor = `F = ${fixed(slip.safetyFactor, 3)}`;
  return (
    <div ref={measure}>
      <svg className="figure" width={width} height={floor + FOOT} role="img" aria-label={`${t(slip.title)}, ${factor}`}>
        <SoftHatch id={hatch} />
        {bands.map((band) => (
          <g key={band.bottomDepth}>
            <rect x={LEFT} y={band.y} width={width - LEFT} height={band.end - band.y} fill={band.colour} />
            {band.soft && (
              <rect x={LEFT} y={band.y} width={width - LEFT} height={band.end - band.y} fill={`url(#${hatch})`} />
            )}
          </g>
        ))}
        <path
          className="columns"
          d={columns.map((at) => `M${at} ${y(0)}V${y(-treatedDepth)}`).join("")}
          strokeWidth={Math.max(0.7, (design.dimensions.DIAMETER ?? 0) * perMetre)}
        />
        <polygon className="fill" points={outline(slip.embankment)} />
        {y(-slip.waterDepth) < floor && (
          <g className="water" transform={`translate(0 ${y(-slip.waterDepth)})`}>
            <line x1={LEFT} x2={width} />
            <path d={`M${slidesRight ? width - 14 : LEFT + 14} 0l-4 -7h8z`} />
          </g>
        )}
        {slip.centre && <polyline className="radius" points={outline(ends)} />}
        <polyline className="slip" points={outline(slip.surface)} />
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
          x={slip.centre ? x(slip.centre.x) : x(0)}
          y={Math.max(12, y(top - 3) - 6)}
          textAnchor="middle"
        >
          {factor}
        </text>
        <text x={LEFT + 2} y={11}>
          m
        </text>
        <Levels
          y={y
            .copy()
            .domain([top - 2, y.invert(floor)])
            .range([y(top - 2), floor])}
          from={LEFT}
          to={LEFT}
          count={6}
        />
        <Ticks x={x} at={floor} ticks={x.ticks(width / 80).filter((tick) => x(tick) < width - 10)} />
      </svg>
    </div>
  );
}
