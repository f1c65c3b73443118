import { scaleLinear } from "d3-scale";
import { memo, useId } from "react";
import type { SectionBrief } from "../../api/contracts";
import { Levels, points, type Scale, spaced, Ticks, textWidth } from "../../charts/axes";
import { useText } from "../../language/language";
import { fixed } from "../../ui/format";
import { VERDICTS } from "../../ui/VerdictTag";
import type { DesignInput } from "../api";
import { chainage } from "../chainage";
import { movement } from "../movement";
import { ProfileGround } from "../ProfileGround";
import { bends, levelsAt } from "../strata";
import { box, type Key } from "./methods";

/** Where each strip begins and ends, in pixels from the top. */
export const GROUND = [20, 290] as const;
const METHOD = [310, 330] as const;
const VERDICT = 342;
export const SETTLEMENT = [364, 444] as const;
export const HEIGHT = 466;

interface Props {
  input: DesignInput;
  briefs: SectionBrief[];
  keys: Key[];
  x: Scale;
}

/** The picture of the stretch in view: the ground and its treatment, the methods, and settlement against its limit. */
export const Strips = memo(function Strips({ input, briefs, keys, x }: Props) {
  const t = useText();
  const stripes = useId();
  const { ground, route } = input;
  const [start = 0, end = 0] = x.domain();
  const [west = 0, east = 0] = x.range();
  const seen = briefs.filter(({ section }) => section.to > start && section.from < end);
  const y = levels(input, seen, start, end);
  const most = Math.max(50, ...seen.flatMap((brief) => [brief.settlement ?? 0, brief.settlementLimit ?? 0]));
  const sunk = scaleLinear([0, 1.08 * most], SETTLEMENT);
  const ends = ({ section }: SectionBrief) => [x(Math.max(section.from, start)), x(Math.min(section.to, end))] as const;
  const middle = (brief: SectionBrief) => (ends(brief)[0] + ends(brief)[1]) / 2;
  const room = (brief: SectionBrief) => ends(brief)[1] - ends(brief)[0];
  const parted = (east - west) / Math.max(1, seen.length) > 6 ? " parted" : "";
  const path = (of: SectionBrief[], shape: (brief: SectionBrief) => string | false) =>
    of.map((brief) => shape(brief) || "").join("");
  const treated = ({ section, depth }: SectionBrief) => {
    const line = bends(route.points, section.from, section.to);
    const at = (below: number) =>
      line.map((station): [number, number] => [x(station), y(levelsAt(route.points, station).ground - below)]);
    return depth !== null && `M${points([...at(section.foundation?.depth ?? 0), ...at(depth).reverse()])}Z`;
  };
  const footing = (brief: SectionBrief) => {
    const { foundation } = brief.section;
    const level = levelsAt(route.points, foundation?.station ?? 0).ground;
    return foundation !== null && box(...ends(brief), y(level) - 4, y(level - foundation.depth));
  };
  const bar = (brief: SectionBrief) =>
    brief.settlement !== null && box(...ends(brief), SETTLEMENT[0], sunk(Math.max(0, brief.settlement)));
  const over = ({ settlement, settlementLimit }: SectionBrief) =>
    settlement !== null && settlementLimit !== null && settlement > settlementLimit;
  const byMethod = keys.map((key) => ({ ...key, own: seen.filter(({ method }) => method === key.method) }));
  const founded = seen.filter(({ section }) => section.foundation).toSorted((a, b) => middle(a) - middle(b));
  return (
    <>
      <ProfileGround ground={ground} route={route} x={x} y={y}>
        {byMethod.map(({ letter, colour, own }) => (
          <g key={letter}>
            <pattern id={stripes + letter} x={Math.round(x(0)) % 5} width="5" height="8" patternUnits="userSpaceOnUse">
              <rect width="5" height="8" fill={colour} opacity={parted ? 0.35 : 0.65} />
              <rect width="1" height="8" fill={colour} />
            </pattern>
            <path className={`treated${parted}`} fill={`url(#${stripes + letter})`} d={path(own, treated)} />
          </g>
        ))}
        <path className="footing" d={path(founded, footing)} />
      </ProfileGround>
      {spaced(founded, middle, 70).map((brief) => (
        <text
          key={brief.section.number}
          className="halo"
          x={middle(brief)}
          y={y(levelsAt(route.points, brief.section.foundation?.station ?? 0).ground) - 8}
          textAnchor="middle"
        >
          {brief.section.structure}
        </text>
      ))}
      <Levels y={y} from={west} to={west} count={6} />
      <Levels y={sunk} from={west} to={east} count={3} />
      <text y={10}>{t("高程 (m)", "Level (m)")}</text>
      <text y={METHOD[0] - 6}>{t("处理方法", "Treatment")}</text>
      <text y={SETTLEMENT[0] - 8}>{t(movement(briefs)) + t("，折线为容许值", "; line: limit")}</text>
      {byMethod.map(({ letter, colour, name, own }) => (
        <g key={letter}>
          <path className={`method${parted}`} fill={colour} d={path(own, (brief) => box(...ends(brief), ...METHOD))} />
          {own
            .filter((brief) => room(brief) >= 9)
            .map((brief) => (
              <text key={brief.section.number} className="ink" x={middle(brief)} y={METHOD[1] - 6} textAnchor="middle">
                {room(brief) > 24 + textWidth(t(name)) ? `${letter} ${t(name)}` : letter}
              </text>
            ))}
        </g>
      ))}
      <path
        className="pin"
        d={path(seen, (brief) => brief.pinned && `M${middle(brief)} ${METHOD[0] + 3}l-4-4 4-4 4 4z`)}
      />
      <path className={`settled${parted}`} d={path(seen, (brief) => !over(brief) && bar(brief))} />
      <path className={`settled over${parted}`} d={path(seen, (brief) => over(brief) && bar(brief))} />
      <path
        className="limit"
        d={seen
          .map((brief, i) => {
            if (brief.settlementLimit === null) return "";
            const joined = seen[i - 1]?.section.to === brief.section.from && seen[i - 1]?.settlementLimit !== null;
            return `${joined ? "L" : "M"}${ends(brief)[0]} ${sunk(brief.settlementLimit)}H${ends(brief)[1]}`;
          })
          .join("")}
      />
      {seen
        .filter((brief) => room(brief) >= 26 && brief.settlement !== null)
        .map((brief) => (
          <text
            key={brief.section.number}
            className="halo"
            x={middle(brief)}
            y={labelled(sunk(brief.settlement ?? 0))}
            textAnchor="middle"
          >
            {fixed(brief.settlement, 0)}
          </text>
        ))}
      {worstSigns(seen, middle).map((brief) => (
        <text
          key={brief.section.number}
          className={`sign ${VERDICTS[brief.verdict].tone}`}
          x={middle(brief)}
          y={VERDICT}
          textAnchor="middle"
        >
          {VERDICTS[brief.verdict].sign}
        </text>
      ))}
      <Ticks
        x={x}
        at={SETTLEMENT[1]}
        ticks={x.ticks((east - west) / 110).filter((tick) => x(tick) < east - 24)}
        label={(station) => chainage(route.stationing, station)}
      />
    </>
  );
});

/** A bar's number stands inside its end, or below a bar that is too short for it. */
function labelled(end: number): number {
  return end - SETTLEMENT[0] > 16 ? end - 4 : Math.max(end, SETTLEMENT[0]) + 11;
}

/** Where sections are narrower than their signs, the worst stands for those around it. */
function worstSigns(briefs: SectionBrief[], at: (brief: SectionBrief) => number): SectionBrief[] {
  const rank = ["WARN", "NOT_EVALUATED", "FAIL"];
  const sorted = briefs
    .filter(({ verdict }) => verdict !== "PASS")
    .toSorted((a, b) => rank.indexOf(a.verdict) - rank.indexOf(b.verdict));
  return [...new Map(sorted.map((brief) => [Math.round(at(brief) / 9), brief])).values()];
}

/** From the top of the fill in view to below its soft soil and its treatment. */
function levels({ ground, route }: DesignInput, seen: SectionBrief[], start: number, end: number): Scale {
  const soft = new Set(ground.layers.filter((layer) => layer.softness.soft).map((layer) => layer.code));
  const depth = Math.max(
    8,
    ...seen.map((brief) => brief.depth ?? 0),
    ...ground.holes
      .filter(({ station }) => station >= start && station <= end)
      .map(({ strata }) => strata.findLast(({ layer }) => soft.has(layer))?.bottomDepth ?? 0),
  );
  const line = bends(route.points, start, end).map((station) => levelsAt(route.points, station));
  const lowest = line.reduce((least, at) => Math.min(least, at.ground), Number.POSITIVE_INFINITY);
  const highest = line.reduce((most, at) => Math.max(most, at.design, at.ground), lowest);
  return scaleLinear([lowest - depth - 4, highest + 0.06 * (highest - lowest + depth)], [GROUND[1], GROUND[0]]);
}
