import { scaleLinear } from "d3-scale";
import { useId } from "react";
import { useCatalogue } from "../api/catalogue";
import type { Layer, Survey } from "../api/model";
import { Levels, type Scale, Ticks } from "../charts/axes";
import { layerColour, SoftHatch } from "../charts/strata";
import { useText } from "../language/language";
import { fixed, shown } from "../ui/format";

const TOP = 44;
const HEIGHT = 520;
const COLUMN = { left: 36, right: 86, samples: 300, plots: 390 };
const PLOT = 130;
/** Those of these that the hole has are plotted against depth. */
const PLOTTED = ["WATER_CONTENT", "VOID_RATIO", "COLLAPSE", "VANE_STRENGTH", "CONE_RESISTANCE", "SPT_BLOWS"];

/** A hole's log (钻孔柱状图): strata, water, samples, and results against depth. */
export function BoreholeLog({ hole, survey, layers }: { hole: string; survey: Survey; layers: Layer[] }) {
  const t = useText();
  const hatch = useId();
  const { soilParameters } = useCatalogue();
  const own = <Row extends { hole: string }>(rows: Row[]) => rows.filter((row) => row.hole === hole);
  const strata = own(survey.strata).toSorted((a, b) => a.bottomDepth - b.bottomDepth);
  const samples = own(survey.samples);
  const tests = own(survey.fieldTests);
  const level = survey.holes.find(({ id }) => id === hole)?.level ?? null;
  const depths = [
    ...strata.map((s) => s.bottomDepth),
    ...samples.map((s) => s.testDepth),
    ...tests.map((s) => s.depth),
  ];
  const y = scaleLinear([0, depths.reduce((a, b) => Math.max(a, b), 1)], [TOP, HEIGHT - 10]);
  const plots = soilParameters
    .filter(({ id }) => PLOTTED.includes(id))
    .map((item) => ({
      item,
      readings: [
        ...samples.flatMap(({ testDepth: depth, values: { [item.id]: value } }) =>
          value === undefined ? [] : [{ depth, value }],
        ),
        ...tests.filter(({ parameter }) => parameter === item.id),
      ],
    }))
    .filter(({ readings }) => readings.length > 0);
  const water = own(survey.waterLevels).flatMap((reading) => {
    const depth = reading.depth ?? (level === null || reading.level === null ? null : level - reading.level);
    return depth === null ? [] : [{ depth, settled: reading.settled }];
  });
  const highest = water.toSorted((a, b) => Number(b.settled) - Number(a.settled) || a.depth - b.depth)[0];
  const width = COLUMN.plots + plots.length * (PLOT + 24);

  return (
    <div className="profile">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard */}
      <div className="scroll" tabIndex={0}>
        <svg
          className="figure"
          role="img"
          width={width}
          height={HEIGHT}
          aria-label={t(`${hole} 柱状图`, `Log of ${hole}`)}
        >
          <SoftHatch id={hatch} />
          <text y={12}>{t("深度 (m)", "Depth (m)")}</text>
          <text x={COLUMN.right + 6} y={12}>
            {t("地层；层底深度 / 高程 (m)", "Stratum; bottom depth / level (m)")}
          </text>
          <text x={COLUMN.samples} y={12}>
            {t("土样", "Samples")}
          </text>
          <Levels y={y} from={COLUMN.left} to={COLUMN.left} count={10} />
          {strata.map(({ layer, name, topDepth, bottomDepth }, i) => {
            const top = y(topDepth ?? strata[i - 1]?.bottomDepth ?? 0);
            const box = {
              x: COLUMN.left,
              y: top,
              width: COLUMN.right - COLUMN.left,
              height: Math.max(0, y(bottomDepth) - top),
            };
            const grouped = layers.find((known) => known.strata.includes(layer));
            const soft = grouped?.softness.soft === true;
            const label = `${layer} ${name.slice(0, 14)}  ${fixed(bottomDepth, 2)}${level === null ? "" : ` / ${fixed(level - bottomDepth, 2)}`}`;
            return (
              <g key={`${layer} ${bottomDepth}`}>
                <title>{`${layer} ${name}`}</title>
                <rect {...box} className="tick" fill={layerColour(grouped?.code ?? layer, soft)} />
                {soft && <rect {...box} fill={`url(#${hatch})`} />}
                <line className="rule" x1={COLUMN.right} x2={width} y1={y(bottomDepth)} y2={y(bottomDepth)} />
                {box.height >= 11 && (
                  <text className="halo" x={COLUMN.right + 6} y={y(bottomDepth) - 3}>
                    {label}
                  </text>
                )}
              </g>
            );
          })}
          {highest && (
            <g className="water" transform={`translate(${COLUMN.left} ${y(Math.max(0, highest.depth))})`}>
              <title>{t(`水位埋深 ${shown(highest.depth)} m`, `Water at ${shown(highest.depth)} m`)}</title>
              <line x2={COLUMN.right - COLUMN.left} />
              <path d="M25 0l-5-8h10z" />
            </g>
          )}
          {samples.map(({ id, testDepth }) => (
            <g key={id} transform={`translate(${COLUMN.samples} ${y(testDepth)})`}>
              <title>{`${id}, ${shown(testDepth)} m`}</title>
              <circle className="dot" r={2.5} />
              {samples.every((other) => other.id === id || Math.abs(y(other.testDepth) - y(testDepth)) > 10) && (
                <text x={6} dy="0.32em">
                  {id.slice(0, 12)}
                </text>
              )}
            </g>
          ))}
          {plots.map(({ item, readings }, i) => (
            <Plot
              key={item.id}
              left={COLUMN.plots + i * (PLOT + 24)}
              title={t(item.label) + (item.unit && ` (${item.unit})`)}
              readings={readings}
              y={y}
            />
          ))}
        </svg>
      </div>
    </div>
  );
}

function Plot({
  left,
  title,
  readings,
  y,
}: {
  left: number;
  title: string;
  readings: { depth: number; value: number }[];
  y: Scale;
}) {
  const most = readings.reduce((largest, { value }) => Math.max(largest, value), 0);
  const x = scaleLinear([0, most || 1], [left, left + PLOT]).nice(3);
  return (
    <g>
      <text x={left} y={12}>
        {title}
      </text>
      <Ticks x={x} at={TOP - 24} ticks={x.ticks(3)} />
      <path className="tick" fill="none" d={`M${left + PLOT} ${TOP}H${left}V${HEIGHT - 10}`} />
      <path
        className="dot"
        d={readings.map(({ depth, value }) => `M${x(value) - 2} ${y(depth) - 2}h4v4h-4z`).join("")}
      />
    </g>
  );
}
