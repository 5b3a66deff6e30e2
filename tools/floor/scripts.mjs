// What is too new in a script: the browser's objects and their members, as the type checker knows them,
// the events that are listened for, and the elements and attributes that `h` makes.

import { SyntaxKind } from "typescript/ast";
import { indexOf, lack, lackAll, lookUp } from "./support.mjs";

const ROOTS = ["api", "javascript.builtins", "javascript.builtins.Intl", "webassembly.api"];
const members = indexOf(ROOTS, 2);

/**
 * @param {import("typescript/sync").Symbol | undefined} symbol
 * @param {string} [holder] The text before the dot, which names the class of a static member.
 */
function lackOfSymbol(symbol, holder) {
  if (!symbol?.declarations.some(({ path }) => /\/lib\.[\w.]+\.d\.ts$/.test(path))) return undefined;
  const { name } = symbol;
  const owner = symbol.getParent()?.name.replace(/^Readonly|Constructor$|Object$/g, "") || "Object";
  const tails = [`${holder}.${name}_static`, `${owner}.${name}`, ...(holder ? [] : [name, `Window.${name}`])];
  const exact = tails.flatMap((tail) => ROOTS.map((root) => `${root}.${tail}`)).find(lookUp);
  // The data has no mixins, so a member of one is known only by its name.
  return exact ? lack(exact) : lackAll(members.get(name) ?? []);
}

/**
 * @param {import("typescript/ast").CallExpression} call
 * @param {import("typescript/sync").Checker} checker
 */
function* inCall(call, checker) {
  const callee = call.expression.getText();
  const [first, second] = call.arguments;
  const keys = (second?.properties ?? []).flatMap(({ name }) => name?.text ?? []);
  if (callee === "Object.assign") {
    const type = checker.getTypeAtLocation(first);
    for (const key of keys) yield lackOfSymbol(checker.getPropertyOfType(type, key), first.getText());
  } else if (first?.kind !== SyntaxKind.StringLiteral) {
    return;
  } else if (callee.endsWith("addEventListener")) {
    yield lackAll(members.get(`${first.text}_event`) ?? []);
  } else if (callee === "h") {
    const element = `html.elements.${first.text}`;
    yield lack(element);
    for (const key of keys) yield lack(`${element}.${key}`) ?? lack(`html.global_attributes.${key}`);
  } else if (/(querySelector(All)?|closest|matches|^find(All)?)$/.test(callee)) {
    for (const [, name] of first.text.matchAll(/:([\w-]+)/g)) yield lack(`css.selectors.${name}`);
  }
}

/**
 * @param {import("typescript/ast").SourceFile} file
 * @param {import("typescript/sync").Checker} checker
 * @returns {Generator<string | undefined>} Complaints, with gaps.
 */
export function* inScript(file, checker) {
  const names = [];
  const calls = [];
  file.forEachChild(function visit(node) {
    if (node.kind === SyntaxKind.Identifier) names.push(node);
    if (node.kind === SyntaxKind.CallExpression) calls.push(node);
    node.forEachChild(visit);
  });
  for (const [index, symbol] of checker.getSymbolAtLocation(names).entries()) {
    const { parent } = names[index];
    const isMember = parent.kind === SyntaxKind.PropertyAccessExpression && parent.name === names[index];
    yield lackOfSymbol(symbol, isMember ? parent.expression.getText() : undefined);
  }
  for (const call of calls) yield* inCall(call, checker);
}
