// Rule 3. What a module or a class holds is no part of any world, and so is not copied with it.

const CHANGES_IN_PLACE = /^(add|clear|copyWithin|delete|fill|pop|push|reverse|set\w*|shift|sort|splice|unshift)$/;
const HOLDER = ':matches(NewExpression, ArrayExpression[elements.length=0], ObjectExpression[properties.length=0])';

export const noOutsideState = {
  meta: { messages: { outside: 'State outside the world is not copied with it. Keep it in a component.' } },
  create(context) {
    const { sourceCode } = context;
    const report = (node) => context.report({ node, messageId: 'outside' });

    function checkChangeTo(target) {
      let root = target;
      while (root.object ?? root.expression) root = root.object ?? root.expression;
      const use = sourceCode.getScope(root).references.find(({ identifier }) => identifier === root);
      if (use?.resolved?.defs[0]?.type === 'ClassName' || use?.resolved?.scope.type === 'module') report(target);
    }

    return {
      ':matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind!="const"]': report,
      'PropertyDefinition[static=true]:not([readonly=true][value.type="Literal"])': report,
      [`:matches(Program, ExportNamedDeclaration) > VariableDeclaration > VariableDeclarator > ${HOLDER}`](node) {
        const type = node.parent.id.typeAnnotation;
        if (!type || !/^: readonly/i.test(sourceCode.getText(type))) report(node);
      },
      AssignmentExpression: ({ left }) => checkChangeTo(left),
      'UpdateExpression, UnaryExpression[operator="delete"]': ({ argument }) => checkChangeTo(argument),
      [`CallExpression[callee.property.name=${CHANGES_IN_PLACE}]`]: ({ callee }) => checkChangeTo(callee.object),
      'CallExpression[callee.object.name="Object"][callee.property.name="assign"]': (call) =>
        checkChangeTo(call.arguments[0]),
    };
  },
};
