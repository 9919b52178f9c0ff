// custom-elements.json, and the HTML data that VS Code reads.

const named = (lines) =>
  lines.length > 0 ? lines.map(({ name, doc }) => ({ name, description: doc })) : undefined;

function manifestMember({ name, doc, type, readonly, parameters }) {
  if (!parameters) return { kind: 'field', name, description: doc, type: { text: type }, readonly };
  return {
    kind: 'method',
    name,
    description: doc,
    parameters: parameters.map((parameter) => ({ ...parameter, type: { text: parameter.type } })),
    return: { type: { text: type } },
  };
}

/** Tools check bindings against this, and every attribute takes text. */
function writtenType({ input, isFlag, takesOnlyKeywords, name }) {
  const complete = isFlag || takesOnlyKeywords || !name || /^string\b/.test(input.text);
  return { text: complete ? input.text : `${input.text} | string` };
}

function manifestClass(tag) {
  return {
    kind: 'class',
    name: tag.className,
    description: tag.doc,
    customElement: true,
    tagName: tag.name,
    attributes: tag.attributes
      .filter((attribute) => attribute.name)
      .map((attribute) => ({
        name: attribute.name,
        description: attribute.doc,
        type: writtenType(attribute),
        default: attribute.initial ?? undefined,
        fieldName: attribute.property,
      })),
    members: [
      ...tag.attributes.map((attribute) => ({
        kind: 'field',
        name: attribute.property,
        description: attribute.doc,
        type: writtenType(attribute),
        attribute: attribute.name,
      })),
      ...tag.members.map(manifestMember),
    ],
    events: tag.events.map(({ name, doc, type }) => ({ name, description: doc, type: { text: type } })),
    slots: named(tag.slots),
    cssParts: named(tag.parts),
    cssStates: named(tag.states),
    cssProperties: named(tag.cssProperties),
  };
}

export function manifest({ tags, base }) {
  const path = 'dist/module/index.js';
  const exports = [base, ...tags].flatMap(({ name, className }) => {
    const declaration = { name: className, module: path };
    const definition = name ? [{ kind: 'custom-element-definition', name, declaration }] : [];
    return [{ kind: 'js', name: className, declaration }, ...definition];
  });
  const declarations = [base, ...tags].map(manifestClass);
  return JSON.stringify({
    schemaVersion: '2.1.0',
    modules: [{ kind: 'javascript-module', path, declarations, exports }],
  });
}

function htmlAttribute({ name, doc, expected, initial, isFlag, keywords }) {
  // `v` is VS Code's name for an attribute that is written without a value.
  if (isFlag) return { name, description: doc, valueSet: 'v' };
  const value = `${doc}\n\nTakes ${expected}.${initial ? ` Default: \`${initial}\`.` : ''}`;
  const values = keywords.length > 0 ? keywords.map((keyword) => ({ name: keyword })) : undefined;
  return { name, description: { kind: 'markdown', value }, values };
}

export function htmlData({ tags }) {
  return JSON.stringify({
    version: 1.1,
    tags: tags.map(({ name, doc, events, attributes }) => ({
      name,
      description: {
        kind: 'markdown',
        value: [doc, ...events.map((event) => `Event \`${event.name}\`: ${event.doc}`)].join('\n\n'),
      },
      attributes: attributes.filter((attribute) => attribute.name).map(htmlAttribute),
    })),
  });
}
