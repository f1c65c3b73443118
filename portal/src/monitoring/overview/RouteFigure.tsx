import { scaleLinear } from "d3-scale";
import { type KeyboardEvent, useState } from "react";
import { Link } from "react-router";
import { Levels, type Scale } from "../../charts/axes";
import { useWidth } from "../../charts/useWidth";
import { type Translate, useText } from "../../language/language";
import { fixed } from "../../ui/format";
import { extent } from "../figures/lines";
import { levelOf, limitsOf, SETTLING, SIGNS, SPREADING } from "../rates";
import type { CrossSection } from "../records";
import { useSite } from "../site";
import { PHASES } from "../words";

const AXIS = 34;
const HEIGHT = 392;
const GROUND = 122;
/** The least width of a column, and that from which it has room for its chainage. */
const NARROW = 30;
const ROOMY = 60;

const settling = (section: CrossSection) => limitsOf(section.controls.limits, SETTLING);
const spreading = (section: CrossSection) => limitsOf(section.controls.limits, SPREADING);

function describe(s: CrossSection, t: Translate): string {
  const [fill, settled] = [fixed(s.fill, 2), fixed(s.settlement, 0)];
  return [
    `${s.id} ${s.chainage}`,
    t(PHASES[s.phase]),
    s.alarm && t("停止填筑", "filling stopped"),
    s.overdue > 0 && t("观测逾期", "overdue"),
    s.lastReadAt && t(`填土 ${fill} m，沉降 ${settled} mm`, `fill ${fill} m, settlement ${settled} mm`),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** The cross-sections side by side in the order of the route: fill above the ground, settlement below it, and the rates. */
export function RouteFigure({ sections }: { sections: CrossSection[] }) {
  const t = useText();
  const { at } = useSite();
  const [measure, room] = useWidth();
  const [entered, enter] = useState("");
  const column = Math.min(120, Math.max(NARROW, (room - AXIS) / sections.length));
  const width = Math.floor(column * sections.length);
  const bar = Math.min(36, 0.6 * column);
  const scale = (values: (section: CrossSection) => (number | null)[], range: number[]) =>
    scaleLinear([0, extent(sections.flatMap(values).map((value) => value ?? 0))[1]], range).nice(4);
  const fill = scale((s) => [s.fill, s.controls.topOfFill], [GROUND, 54]);
  const settlement = scale((s) => [s.settlement, 10], [GROUND, 180]);
  const down = scale((s) => [s.settlementRate, ...settling(s)], [284, 232]);
  const out = scale((s) => [s.lateralRate, ...spreading(s)], [378, 330]);
  const stop = sections.some(({ id }) => id === entered) ? entered : sections[0]?.id;
  const walk = (event: KeyboardEvent) => {
    const { previousElementSibling: ArrowLeft, nextElementSibling: ArrowRight } = event.currentTarget;
    const next = { ArrowLeft, ArrowRight }[event.key];
    if (!(next instanceof SVGElement)) return;
    event.preventDefault();
    next.focus();
  };
  const levels = (from: number, to: number) =>
    Object.entries({ fill, settlement, down, out }).map(([name, y]) => (
      <Levels key={name} y={y} from={from} to={to} count={3} />
    ));
  return (
    <>
      <div ref={measure} className="profile watched">
        <svg className="figure" width={AXIS} height={HEIGHT} aria-hidden="true">
          {levels(AXIS, AXIS)}
        </svg>
        <div className="scroll">
          {/* biome-ignore lint/a11y/useSemanticElements: a drawing that holds links is no fieldset */}
          <svg
            className="figure"
            width={width}
            height={HEIGHT}
            role="group"
            aria-label={t("观测断面", "Cross-sections")}
          >
            {levels(0, width)}
            <line className="tick" x2={width} y1={GROUND} y2={GROUND} />
            {sections.map((s, index) => (
              <g key={s.id} transform={`translate(${(index + 0.5) * column} 0)`} textAnchor="middle">
                {s.alarm && <rect className="halted" x={-column / 2} width={column} height={HEIGHT} />}
                <text className="strong" y={13}>
                  {column >= ROOMY && <Signs section={s} />}
                  {s.id}
                </text>
                <text y={26}>{column >= ROOMY ? s.chainage : <Signs section={s} />}</text>
                <Column look="planned" y={fill} value={s.controls.topOfFill} width={bar} />
                <Column look="fill" y={fill} value={s.fill} width={bar} />
                <Column look="sunk" y={settlement} value={s.settlement} width={bar} />
                {s.settlement !== null && (
                  <text y={settlement(Math.max(0, s.settlement)) + 11}>{fixed(s.settlement, 0)}</text>
                )}
                <Pace y={down} rate={s.settlementRate} limits={settling(s)} width={bar} column={column} />
                <Pace y={out} rate={s.lateralRate} limits={spreading(s)} width={bar} column={column} />
              </g>
            ))}
            <g>
              {sections.map((s, index) => (
                <Link
                  key={s.id}
                  className="stretch"
                  to={at`/sections/${s.id}`}
                  tabIndex={s.id === stop ? 0 : -1}
                  aria-label={describe(s, t)}
                  onFocus={() => enter(s.id)}
                  onKeyDown={walk}
                >
                  <title>{describe(s, t)}</title>
                  <rect className="target" x={index * column + 1} y={1} width={column - 2} height={HEIGHT - 2} />
                </Link>
              ))}
            </g>
          </svg>
        </div>
        <b style={{ top: 33 }}>{t("填土高度 (m) 与沉降 (mm)", "Fill (m) and settlement (mm)")}</b>
        <b style={{ top: 200 }}>{t("沉降速率 (mm/d)", "Settlement rate (mm/d)")}</b>
        <b style={{ top: 298 }}>{t("水平位移速率 (mm/d)", "Horizontal rate (mm/d)")}</b>
      </div>
      <ul className="legend">
        <li className="paced beyond">{t("■ 停止填筑", "■ Filling stopped")}</li>
        <li className="paced near">{t("◷ 观测逾期", "◷ Overdue")}</li>
        <li className="paced beyond">{t("✕ 超限", "✕ Beyond the limit")}</li>
        <li className="paced near">{t("! 达到限值的 80%", "! At 80% of the limit")}</li>
        <li className="quiet">
          {t("横线为限值，虚框为设计填筑顶面", "A level line is a limit; a dashed box is the designed top of the fill")}
        </li>
      </ul>
    </>
  );
}

function Signs({ section }: { section: CrossSection }) {
  return (
    <>
      {section.alarm && <tspan className="sign paced beyond">■ </tspan>}
      {section.overdue > 0 && <tspan className="sign paced near">◷ </tspan>}
    </>
  );
}

function Column({ look, y, value, width }: { look: string; y: Scale; value: number | null; width: number }) {
  if (value === null || value <= 0) return null;
  const [zero, end] = [y(0), y(value)];
  return <rect className={look} x={-width / 2} width={width} y={Math.min(zero, end)} height={Math.abs(end - zero)} />;
}

interface PaceProps {
  y: Scale;
  rate: number | null;
  limits: number[];
  width: number;
  column: number;
}

function Pace({ y, rate, limits, width, column }: PaceProps) {
  const level = levelOf(rate, limits);
  return (
    <g className={`paced ${level}`}>
      <Column look="rated" y={y} value={rate} width={width} />
      {limits.map((limit) => (
        <line key={limit} className="bound" x1={-column / 2} x2={column / 2} y1={y(limit)} y2={y(limit)} />
      ))}
      {rate !== null && (
        <text className={level === "within" ? "halo" : "halo sign"} y={y(Math.max(0, rate)) - 3}>
          {`${SIGNS[level]} ${fixed(rate, 1)}`}
        </text>
      )}
    </g>
  );
}
