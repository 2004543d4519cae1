import ts from "typescript";
import { entryOf, lacking } from "./compatibility.ts";

/** TypeScript's names for interfaces that MDN knows by another. */
const RENAMED = /^Readonly|Constructor$|(?<=^Iterator)Object$/g;

/** A use of a built-in that one of the oldest browsers lacks. */
export interface TooNew {
  line: number;
  name: string;
  browsers: string[];
}

/**
 * Finds them by type, so an iterator's `map` is told from an array's. A use that allows for the
 * absence, as `navigator.storage?.persist?.()` does, is let through.
 */
export function findTooNew(program: ts.Program, file: ts.SourceFile): TooNew[] {
  const checker = program.getTypeChecker();
  const isBuiltIn = (symbol: ts.Symbol | undefined): boolean =>
    symbol?.declarations?.some((it) => program.isSourceFileDefaultLibrary(it.getSourceFile())) ??
    false;
  const found: TooNew[] = [];

  function check(node: ts.Identifier, owners: (string | undefined)[]): void {
    const owner = owners.find((it) => entryOf(it, node.text));
    if (!owners.includes(owner)) return;
    // A browser that lacks a whole type never hands the code one, as a desktop gives no touches.
    const withoutOwner = owner ? lacking(entryOf(undefined, owner)) : [];
    const browsers = lacking(entryOf(owner, node.text)).filter((it) => !withoutOwner.includes(it));
    if (browsers.length === 0) return;
    const { line } = file.getLineAndCharacterOfPosition(node.getStart(file));
    found.push({ line: line + 1, name: owner ? `${owner}.${node.text}` : node.text, browsers });
  }

  /** A member is listed under the type that has it, which may be the one that declares it. */
  function checkMember(node: ts.Identifier, object: ts.Node): void {
    const type = checker.getApparentType(checker.getTypeAtLocation(object).getNonNullableType());
    const member = type.getProperty(node.text);
    if (!isBuiltIn(member)) return;
    const declarers = (member?.declarations ?? []).map(({ parent }) => nameOfContainer(parent));
    const names = [...declarers, type.symbol?.name, object.getText(file)];
    const owners = names.flatMap((it) => it?.replace(RENAMED, "") ?? []);
    const isGlobal = /^(window|self|globalThis)$/.test(object.getText(file));
    check(node, isGlobal ? [undefined] : owners);
  }

  function visit(node: ts.Node): void {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isIdentifier(node)) {
      const { parent } = node;
      if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
        if (!isOptional(parent)) checkMember(node, parent.expression);
      } else if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node) {
        checkMember(node, parent.parent);
      } else if (!isOptional(node) && isBuiltIn(checker.getSymbolAtLocation(node))) {
        if (!("name" in parent && parent.name === node)) check(node, [undefined]);
      }
    }
    ts.forEachChild(node, visit);
  }

  visit(file);
  return found;
}

function nameOfContainer(container: ts.Node): string | undefined {
  const holder = ts.isModuleBlock(container) ? container.parent : container;
  const isNamed = ts.isInterfaceDeclaration(holder) || ts.isModuleDeclaration(holder);
  return isNamed ? holder.name.text : undefined;
}

function isOptional(use: ts.Node): boolean {
  const { parent } = use;
  if (ts.isTypeOfExpression(parent)) return true;
  // `?.` after a bare name that does not exist still throws.
  if (ts.isIdentifier(use) || !ts.isOptionalChain(parent)) return false;
  return "questionDotToken" in parent && !!parent.questionDotToken && parent.expression === use;
}
