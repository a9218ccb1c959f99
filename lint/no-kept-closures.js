// Rule 3. A copy of a world shares its functions, so one that has captured something would go on using the original.

/** Functions that call their callback at once, and do not keep it. */
const CALLS_AT_ONCE = new Set(
  `every filter find findIndex findLast findLastIndex flatMap forEach from map reduce some sort toSorted
  creatureAt fanSearch leastBy nearestCreature someAlong stepsFrom`.split(/\s+/),
);

function isUsedAtOnce(node) {
  const call = node.parent;
  if (call.type !== 'CallExpression') return false;
  if (call.callee === node) return true;
  // A component's own `every` is a timer.
  if (call.callee.object?.type === 'ThisExpression') return false;
  return CALLS_AT_ONCE.has((call.callee.property ?? call.callee).name);
}

function isLocal(variable) {
  return variable !== null && !['module', 'global'].includes(variable.scope.type);
}

export const noKeptClosures = {
  meta: {
    messages: {
      closure:
        'This would still point at the original after the world is copied. Use a method or a top-level function.',
    },
  },
  create(context) {
    const { sourceCode } = context;

    function captures(node) {
      const usesLocals = sourceCode.getScope(node).through.some((use) => use.isValueReference && isLocal(use.resolved));
      const usesThis = sourceCode.getTokens(node).some(({ value }) => value === 'this' || value === 'super');
      return usesLocals || (node.type === 'ArrowFunctionExpression' && usesThis);
    }

    function mayBeKept(node) {
      const declaration = node.type === 'FunctionDeclaration' ? node : node.parent;
      if (!['FunctionDeclaration', 'VariableDeclarator'].includes(declaration.type)) return !isUsedAtOnce(node);
      const [variable] = sourceCode.getDeclaredVariables(declaration);
      return variable.references.some((use) => !use.init && !isUsedAtOnce(use.identifier));
    }

    const report = (node) => context.report({ node, messageId: 'closure' });
    return {
      'MemberExpression[property.name="bind"]': report,
      ':function'(node) {
        if (node.parent.type === 'MethodDefinition') return;
        if (node.parent.type === 'PropertyDefinition' || (captures(node) && mayBeKept(node))) report(node);
      },
    };
  },
};
