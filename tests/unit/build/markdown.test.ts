import { expect, test } from "vitest";
import { fencedText, renderMarkdown } from "../../../src/build/markdown.ts";

test.each([
  "a <b>bold</b> claim",
  "<script>1</script>",
  ...["kbd", "code", "pre", "script"].map((tag) => `Press <${tag}> <img/src=x onerror=alert(1) x`),
  "> - *<iframe src=x></iframe>*",
  "<!-- a note --> <svg onload=alert(1)>",
])("HTML in a task stays text: %s", (task) => {
  const html = renderMarkdown(task);
  expect(html.replace(/<\/?(p|blockquote|ul|li|em)>/g, "")).not.toContain("<");
  expect(html).toContain("&lt;");
});

test.each([
  "[here](javascript:alert(1))",
  "[here](JaVaScRiPt&colon;alert(1))",
  "[here](&#106;avascript:alert(1))",
  "[here][1]\n\n[1]: vbscript:x",
  "[here](data:text/html,x)",
  "![here](javascript:alert(1))",
])("a link that could run a script leaves only its words: %s", (task) => {
  expect(renderMarkdown(task).trim()).toBe("<p>here</p>");
});

test("a task keeps its ordinary links, and a table that the keyboard can reach", () => {
  const html = renderMarkdown(
    "[a](../b/#c) <https://example.org> <a@example.org>\n\n|a|\n|-|\n|1|",
  );
  expect(html.match(/(?<=href=")[^"]+/g)).toEqual([
    "../b/#c",
    "https://example.org",
    "mailto:a@example.org",
  ]);
  expect(html).toContain('<table tabindex="0">');
});

test("a fence's source comes back out of its highlighting", () => {
  const html =
    "<pre><code><span>a &#x3C; &#39;&amp;lt;&#39;</span>\n<span>b &gt; 1</span></code></pre>";
  expect(fencedText(html)).toBe("a < '&lt;'\nb > 1");
});
