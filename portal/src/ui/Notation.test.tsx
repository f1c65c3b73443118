import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Notation } from "./Notation";

test.each([
  ["S_c", "S<sub>c</sub>"],
  ["m_s·S_c1 + C_α", "m<sub>s</sub>·S<sub>c1</sub> + C<sub>α</sub>"],
  ["a_{1-2}", "a<sub>1-2</sub>"],
  ["d_e^2/4", "d<sub>e</sub><sup>2</sup>/4"],
  ["d_e²", "d<sub>e</sub>²"],
  ["e^{-β t_{i-1}} + 1", "e<sup>-β t<sub>i-1</sub></sup> + 1"],
  ["x_ + y^{2", "x_ + y^{2"],
  ["<b>a</b>_{<i>}", "&lt;b&gt;a&lt;/b&gt;<sub>&lt;i&gt;</sub>"],
])("typesets %s", (source, html) => {
  expect(renderToStaticMarkup(<Notation>{source}</Notation>)).toBe(html);
});
