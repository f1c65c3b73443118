import { Segmented } from "antd";
import { scaleLinear } from "d3-scale";
import { type KeyboardEvent, useMemo, useState } from "react";
import { Link } from "react-router";
import type { SectionBrief } from "../api/contracts";
import type { GroundModel, Route } from "../api/model";
import { Levels, points, type Scale, Ticks } from "../charts/axes";
import { Legend, layerColour } from "../charts/strata";
import { useWidth } from "../charts/useWidth";
import { useText } from "../language/language";
import { fixed } from "../ui/format";
import { Panel } from "../ui/Panel";
import { VERDICTS } from "../ui/VerdictTag";
import { useSectionAddress } from "./address";
import { chainage } from "./chainage";
import { movement } from "./movement";
import { ProfileGround } from "./ProfileGround";
import { levelsAt } from "./strata";

const AXIS = 44;
/** Where each strip begins and ends, in pixels from the top. */
const GROUND = [22, 270] as const;
const METHOD = [290, 308] as const;
const SETTLEMENT = [332, 412] as const;
const HEIGHT = 434;
const METHOD_COLOURS = ["#e3b448", "#5aa9c9", "#9a86c4", "#6fae7c", "#d98c6a", "#7fb8b0", "#c987a8"];

interface Props {
  revision: number;
  sections: SectionBrief[];
  ground: GroundModel;
  route: Route;
}

/** The route from the side: the ground and the fill, each section's treatment, and its settlement against the limit. */
export function Profile({ revision, sections, ground, route }: Props) {
  const t = useText();
  const address = useSectionAddress(revision);
  const [measure, room] = useWidth();
  const [zoom, setZoom] = useState(1);
  const [pointed, setPointed] = useState<SectionBrief>();
  const width = Math.max(room, 720) * zoom;
  const { x, y, sunk } = useMemo(() => scales(sections, ground, route, width), [sections, ground, route, width]);
  const methods = [...new Map(sections.map((brief) => [brief.method, brief.name]))].map(([method, name], i) => ({
    method,
    letter: String.fromCharCode(65 + i),
    name: t(name),
    colour: METHOD_COLOURS[i % METHOD_COLOURS.length] ?? "",
  }));
  const describe = ({ section, name, summary, performance, settlementLimit, verdict }: SectionBrief) =>
    [
      `${section.number}. ${section.fromLabel} – ${section.toLabel}`,
      `${t(name)} ${t(summary)}`,
      `${fixed(performance.postConstructionSettlement, 0)} / ${fixed(settlementLimit, 0)} mm`,
      t(VERDICTS[verdict].word),
    ].join(" · ");
  const used = new Set(ground.holes.flatMap((hole) => hole.strata.map((stratum) => stratum.layer)));
  return (
    <Panel
      title={t("纵断面", "Profile")}
      actions={
        <Segmented
          size="small"
          aria-label={t("缩放", "Zoom")}
          value={zoom}
          onChange={setZoom}
          options={[1, 2, 4, 8].map((value) => ({ value, label: `${value}×` }))}
        />
      }
    >
      <p className="readout">
        {pointed ? (
          describe(pointed)
        ) : (
          <span className="quiet">
            {t("点击路段查看计算；方向键逐段移动。", "Click a section to open it; arrow keys move along.")}
          </span>
        )}
      </p>
      <div className="profile">
        <svg className="figure" width={AXIS} height={HEIGHT} aria-hidden="true">
          <Levels y={y} from={AXIS} to={AXIS} count={6} />
          <Levels y={sunk} from={AXIS} to={AXIS} count={3} />
        </svg>
        <div ref={measure} className="scroll">
          <svg
            className="figure"
            width={width}
            height={HEIGHT}
            aria-label={t("各路段", "The sections")}
            onKeyDown={moveFocus}
          >
            <ProfileGround ground={ground} route={route} x={x} y={y} />
            <Levels y={sunk} from={0} to={width} count={3} />
            <text y={11}>{t("高程 (m)", "Level (m)")}</text>
            <text y={METHOD[0] - 5}>{t("处理方法", "Treatment")}</text>
            <text y={SETTLEMENT[0] - 7}>
              {t(movement(sections).left) + t("，红线为容许值", "; the red line is the limit")}
            </text>
            <Ticks
              x={x}
              at={SETTLEMENT[1]}
              ticks={x.ticks(width / 110).filter((tick) => x(tick) > 24 && x(tick) < width - 24)}
              label={(station) => chainage(route.stationing, station)}
            />
            {sections.map((brief) => (
              <Stretch
                key={brief.section.number}
                brief={brief}
                route={route}
                x={x}
                y={y}
                sunk={sunk}
                {...methods.find(({ method }) => method === brief.method)}
              />
            ))}
            {sections.map((brief, i) => (
              <Link
                key={brief.section.number}
                className="stretch"
                to={address(brief.section.number)}
                aria-label={describe(brief)}
                tabIndex={i === 0 ? 0 : -1}
                onPointerEnter={() => setPointed(brief)}
                onFocus={() => setPointed(brief)}
              >
                <rect
                  className="target"
                  x={x(brief.section.from)}
                  y={GROUND[0]}
                  width={x(brief.section.to) - x(brief.section.from)}
                  height={SETTLEMENT[1] - GROUND[0]}
                />
              </Link>
            ))}
          </svg>
        </div>
      </div>
      <Legend items={methods.map(({ letter, name, colour }) => ({ name: `${letter} ${name}`, colour }))} />
      <Legend
        items={ground.layers.flatMap(({ code, name, softness: { soft } }) =>
          used.has(code)
            ? [
                {
                  name: `${code} ${name}${soft ? t("（软土）", " (soft)") : ""}`,
                  colour: layerColour(code, soft === true),
                },
              ]
            : [],
        )}
      />
    </Panel>
  );
}

function scales(sections: SectionBrief[], ground: GroundModel, route: Route, width: number) {
  const soft = new Set(ground.layers.filter((layer) => layer.softness.soft).map((layer) => layer.code));
  const depth = Math.max(
    8,
    ...sections.map((brief) => brief.dimensions.LENGTH ?? 0),
    ...ground.holes.flatMap((hole) => hole.strata.filter(({ layer }) => soft.has(layer)).map((s) => s.bottomDepth)),
  );
  const lowest = route.points.reduce((least, point) => Math.min(least, point.groundLevel), Number.POSITIVE_INFINITY);
  const highest = route.points.reduce((most, point) => Math.max(most, point.designLevel, point.groundLevel), lowest);
  const settlements = sections.flatMap((brief) => [
    brief.performance.postConstructionSettlement ?? 0,
    brief.settlementLimit ?? 0,
  ]);
  return {
    x: scaleLinear([route.points[0]?.station ?? 0, route.points.at(-1)?.station ?? 1], [0, width]),
    y: scaleLinear([lowest - depth - 4, highest + 1], [GROUND[1], GROUND[0]]),
    sunk: scaleLinear([0, 1.1 * Math.max(100, ...settlements)], SETTLEMENT),
  };
}

function moveFocus(event: KeyboardEvent) {
  const from = event.target as Element;
  const to = { ArrowLeft: from.previousElementSibling, ArrowRight: from.nextElementSibling }[event.key];
  if (to instanceof SVGAElement) {
    event.preventDefault();
    to.focus();
  }
}

interface StretchProps {
  brief: SectionBrief;
  route: Route;
  x: Scale;
  y: Scale;
  sunk: Scale;
  letter?: string;
  colour?: string;
}

function Stretch({ brief, route, x, y, sunk, letter, colour }: StretchProps) {
  const { section, dimensions, performance, settlementLimit, verdict } = brief;
  const [left, right] = [x(section.from), x(section.to)];
  const [middle, width] = [(left + right) / 2, right - left];
  const [a, b] = [levelsAt(route.points, section.from).ground, levelsAt(route.points, section.to).ground];
  const depth = dimensions.LENGTH;
  const settlement = performance.postConstructionSettlement;
  return (
    <>
      {depth !== undefined && (
        <polygon
          className="treated"
          fill={colour}
          points={points([
            [left, y(a)],
            [right, y(b)],
            [right, y(b - depth)],
            [left, y(a - depth)],
          ])}
        />
      )}
      <rect className="method" x={left} y={METHOD[0]} width={width} height={METHOD[1] - METHOD[0]} fill={colour} />
      {width >= 9 && (
        <text className="strong" x={middle} y={METHOD[1] - 5} textAnchor="middle">
          {letter}
        </text>
      )}
      {settlement !== null && (
        <rect
          className="settled"
          x={left}
          y={SETTLEMENT[0]}
          width={width}
          height={Math.max(0, sunk(settlement) - SETTLEMENT[0])}
        />
      )}
      {settlementLimit !== null && <path className="limit" d={`M${left} ${sunk(settlementLimit)}H${right}`} />}
      {verdict !== "PASS" && (
        <text className={`sign ${VERDICTS[verdict].tone}`} x={middle} y={SETTLEMENT[0] + 12} textAnchor="middle">
          {VERDICTS[verdict].sign}
        </text>
      )}
    </>
  );
}
