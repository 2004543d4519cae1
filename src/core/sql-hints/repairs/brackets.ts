import type { Token } from "../../database/lexer.ts";
import { code } from "../../prose/words.ts";
import { type Advice, insert } from "../finding.ts";
import { excerpt } from "../wording.ts";
import {
  COST,
  type Repair,
  type Repairer,
  type Scene,
  backFrom,
  isName,
  removal,
  shown,
} from "./repair.ts";

interface Pair {
  open: string;
  close: string;
  noun: string;
}

export const PARENTHESES: Pair = { open: "(", close: ")", noun: "parenthesis" };
const PAIRS: Pair[] = [PARENTHESES, { open: "[", close: "]", noun: "square bracket" }];

/** How many tokens before the error a bracket is looked for. */
const REACH = 70;

/** Only where the brackets do not pair up: one more, or one fewer, at every place that fits. */
export const brackets: Repairer = (scene) =>
  PAIRS.flatMap((pair) => {
    const excess = excessOf(scene.tokens, pair);
    if (excess === 0 || !scene.isSyntax) return [];
    const [have, lack] = excess > 0 ? [pair.open, pair.close] : [pair.close, pair.open];
    const unsure = unpaired(pair, excess);
    const removals = scene.tokens.flatMap((token, index) =>
      token.text === have && index <= scene.stopped + 1 ? removed(scene, index, pair) : [],
    );
    const additions = backFrom({ ...scene, stopped: scene.stopped + 1 }, REACH).flatMap((index) =>
      added(scene, index, lack, pair),
    );
    return [...removals.slice(-REACH).reverse(), ...additions].map((it) => ({ ...it, unsure }));
  });

export function excessOf(tokens: Token[], { open, close }: Pair): number {
  return tokens.reduce((sum, { text }) => sum + Number(text === open) - Number(text === close), 0);
}

/** What is true wherever the slip was made. */
export function unpaired({ open, close, noun }: Pair, excess: number): Advice {
  return excess > 0
    ? {
        cause: `An opening ${noun} is never closed: there are more ${code(open)} than ${code(close)}.`,
        fix: `Add the missing ${code(close)} where its group ends, or remove a ${code(open)} that you do not need.`,
      }
    : {
        cause: `A closing ${noun} has no opening one: there are more ${code(close)} than ${code(open)}.`,
        fix: `Add the missing ${code(open)} where its group begins, or remove a ${code(close)} that you do not need.`,
      };
}

function removed(scene: Scene, index: number, { open, noun }: Pair): Repair[] {
  const token = scene.tokens[index];
  if (!token) return [];
  const after = index > 0 ? ` after ${shown(scene, index - 1)}` : "";
  const fault = token.text === open ? "is never closed" : "has no opening one";
  return [
    {
      start: token.start,
      end: token.end,
      cause: `The ${token.text === open ? "opening" : "closing"} ${noun}${after} ${fault}, and is not needed.`,
      fix: `Remove this ${code(token.text)}.`,
      edits: [removal(scene, token)],
      cost: COST.bracket,
    },
  ];
}

/** The bracket goes after the token at `index`, or inside it, if its loss joined two words. */
function added(scene: Scene, index: number, mark: string, { open, noun }: Pair): Repair[] {
  const { tokens } = scene;
  const [token, next] = [tokens[index], tokens[index + 1]];
  if (!token || token.text === "." || next?.text === ".") return [];
  const isOpening = mark === open;
  const repair = (at: number, after: string): Repair => ({
    start: token.start,
    end: token.end,
    cause: `${isOpening ? "An opening" : "A closing"} ${noun} is missing after ${after}.`,
    fix: `Add ${code(mark)} there, so that each ${code(open)} has its partner.`,
    edits: [insert(at, mark)],
    // Brackets around a single word are seldom meant, except as a list or a function's argument.
    cost: COST.bracket + Number(isNeedless(tokens, index, isOpening)),
  });
  const sameLine = next && !scene.script.text.slice(token.end, next.start).includes("\n");
  const gap = repair(isOpening && sameLine ? next.start : token.end, shown(scene, index));
  if (!isOpening || token.kind !== "word") return [gap];
  const heads = joinedWords(scene, token.text.toLowerCase());
  const splits = heads.map(({ length }) =>
    repair(token.start + length, excerpt(token.text.slice(0, length))),
  );
  return [gap, ...splits.map((split) => ({ ...split, cost: COST.bracket - 1 }))];
}

/** The ways in which a word that is seen nowhere else could be two: the first of each. */
function joinedWords({ script, scope, builtIn, objects }: Scene, word: string): string[] {
  const written = script.text.toLowerCase().split(/\W+/);
  const isBuiltIn = (it: string): boolean => builtIn().has(it);
  const isOwn = (it: string): boolean =>
    scope.tables.some(({ columns }) => columns.includes(it)) ||
    objects().includes(it) ||
    written.filter((other) => other === it).length > Number(it === word);
  if (isBuiltIn(word) || isOwn(word)) return [];
  return [...word]
    .map((_, at) => word.slice(0, at))
    .filter((head) => {
      const tail = word.slice(head.length);
      return (
        head.length > 1 && (isBuiltIn(head) || isOwn(head) || (tail.length > 2 && isOwn(tail)))
      );
    });
}

function isNeedless(tokens: Token[], index: number, isOpening: boolean): boolean {
  const open = isOpening ? index : index - 2;
  const isSingle = isOpening ? tokens[index + 2]?.text === ")" : tokens[index - 1]?.text === "(";
  return isSingle && !isName(tokens[open]);
}
