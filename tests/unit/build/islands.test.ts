import { expect, test } from "vitest";
import { renumberIslands, shortenProps } from "../../../src/build/islands.ts";

const island = (number: number, uid: string) =>
  `<astro-island uid="${uid}" data-preact-island-id="${number}" props="{&quot;part&quot;:&quot;P7-0&quot;}">
    <input id="P${number}-0" value="P7-0" aria-describedby="P${number}-0-hint P${number}-1">
    <td>P7-0</td>
  </astro-island>`;

test("islands are numbered by their place, whatever the order of rendering, and data is left alone", () => {
  const expected = island(0, "i1") + island(1, "i2");
  expect(renumberIslands(island(7, "Zx1") + island(0, "a9"))).toBe(expected);
  expect(renumberIslands(island(1, "b") + island(12, "c"))).toBe(expected);
  expect(renumberIslands(expected)).toBe(expected);
});

test("props lose their escaped quotes, unless that would end the attribute", () => {
  const withProps = (props: string) => `<astro-island uid="a" props=${props} ssr>&quot;`;
  const short = withProps(`'["O&#39;Neil &amp;quot;"]'`);
  expect(shortenProps(withProps(`"[&quot;O&#39;Neil &amp;quot;&quot;]"`))).toBe(short);
  expect(shortenProps(short)).toBe(short);
  const withApostrophe = withProps(`"[&quot;O'Neil&quot;]"`);
  expect(shortenProps(withApostrophe)).toBe(withApostrophe);
});
