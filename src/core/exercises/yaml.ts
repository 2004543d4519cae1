import { LineCounter, isNode, parseDocument, visit } from "yaml";
import { ExerciseError } from "./exercise.ts";

export interface YamlFile {
  value: unknown;
  /** The file's name, with the line of the value at `path` if there is one. */
  placeOf(path: readonly PropertyKey[]): string;
}

const QUOTE_IT = 'Put text in quotes if it holds ": " or starts with a symbol.';

/** Numbers stay as they were written: 8.50 and 00123 are values for Postgres to read. */
export function readYaml(yaml: string, file: string): YamlFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { lineCounter, prettyErrors: false, logLevel: "error" });
  const at = (offset: number): string => `${file}:${lineCounter.linePos(offset).line}`;
  const [error] = document.errors;
  if (error) {
    const noBreak = yaml.search(/(?<=^ *(-|\w+:)?)\u00a0/m);
    throw new ExerciseError(
      noBreak >= 0
        ? `${at(noBreak)}: YAML does not take a no-break space for a space. Type it again.`
        : `${at(error.pos[0])}: ${error.message}. ${QUOTE_IT}`,
    );
  }
  visit(document, {
    Pair(_, pair) {
      if (["ordered", "brief"].includes(String(pair.key))) return visit.SKIP;
      return undefined;
    },
    Scalar(_, scalar) {
      if (scalar.value !== null && typeof scalar.value !== "string") scalar.value = scalar.source;
    },
  });
  function placeOf(path: readonly PropertyKey[]): string {
    const node = path.length > 0 && document.getIn(path, true);
    return isNode(node) && node.range ? at(node.range[0]) : file;
  }
  try {
    return { value: document.toJS(), placeOf };
  } catch (error) {
    // Text that starts with * is an alias, and is found to name nothing only now.
    throw new ExerciseError(`${file}: ${(error as Error).message}. ${QUOTE_IT}`);
  }
}
