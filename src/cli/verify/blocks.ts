import { type MdastNode, mdxToMdast } from "satteri";

/** A fault at a line of a lesson. */
export interface Flaw {
  line: number;
  message: string;
}

/** A `<Query>`: its SQL and its attributes, as docs/lessons.md describes them. */
export interface Query {
  /** The line on which the SQL starts. */
  line: number;
  sql: string;
  exercise?: string;
  solved: boolean;
  fails?: string;
}

const EMBEDDED = ["Demo", "Timeline", "Lab"] as const;

/** A tag that shows content from another file. */
export interface Embed {
  line: number;
  tag: (typeof EMBEDDED)[number];
  id: string;
}

export interface Blocks {
  queries: Query[];
  embeds: Embed[];
  flaws: Flaw[];
}

type Element = Extract<MdastNode, { type: "mdxJsxFlowElement" | "mdxJsxTextElement" }>;

const SQL_LANGUAGE = /^(p|pg|plpg|postgre)?sql$|^postgres$/i;
const ATTRIBUTES = ["exercise", "solved", "fails"];

/** Finds the SQL in a lesson and what it embeds, with the parser that builds the site. */
export function findBlocks(mdx: string): Blocks {
  const blocks: Blocks = { queries: [], embeds: [], flaws: [] };

  function visit(node: MdastNode): void {
    const tag = EMBEDDED.find((name) => isElement(node) && node.name === name);
    if (isElement(node) && node.name === "Query") {
      const query = readQuery(node);
      if ("sql" in query) blocks.queries.push(query);
      else blocks.flaws.push(query);
    } else if (isElement(node) && tag) {
      const line = lineOf(node);
      const id = node.attributes.find((it) => "name" in it && it.name === "id")?.value;
      if (typeof id === "string") blocks.embeds.push({ line, tag, id });
      else blocks.flaws.push({ line, message: `<${tag}> needs id="its-id", written like that.` });
    } else if (node.type === "code" && SQL_LANGUAGE.test(node.lang ?? "")) {
      const message =
        "nothing runs this SQL block. Put it inside <Query>, with a blank line on each side.";
      blocks.flaws.push({ line: lineOf(node), message });
    } else if ("children" in node) node.children.forEach(visit);
  }

  try {
    visit(mdxToMdast(mdx));
  } catch (error) {
    const [, line = "1", message] = /^(?:(\d+):\d+: )?([^]*)/.exec((error as Error).message) ?? [];
    blocks.flaws.push({ line: Number(line), message: `this is not valid MDX: ${message}` });
  }
  return blocks;
}

function isElement(node: MdastNode): node is Element {
  return node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
}

function readQuery(element: Element): Query | Flaw {
  const line = lineOf(element);
  const [fence, ...more] = element.children;
  if (fence?.type !== "code" || !fence.value.trim() || more.length > 0) {
    return {
      line,
      message: "<Query> holds one sql fence and nothing else, with a blank line on each side.",
    };
  }
  const values = new Map<string, string | undefined>();
  for (const attribute of element.attributes) {
    const name = "name" in attribute ? attribute.name : "";
    const { value } = attribute;
    const isPlain = name === "solved" ? value === null : typeof value === "string";
    if (!ATTRIBUTES.includes(name) || !isPlain) {
      return {
        line,
        message:
          '<Query> takes only exercise="id", solved and fails="SQLSTATE", written like that.',
      };
    }
    values.set(name, typeof value === "string" ? value : undefined);
  }
  return {
    line: lineOf(fence) + 1,
    sql: fence.value,
    exercise: values.get("exercise"),
    solved: values.has("solved"),
    fails: values.get("fails"),
  };
}

function lineOf(node: MdastNode): number {
  return node.position?.start.line ?? 1;
}
