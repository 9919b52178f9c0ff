// The typings that make the tags known to each framework's templates.
import { declarationFile, lines } from './typings.mjs';

const POINTER_EVENTS = `type PointerEvents = Pick<
  HTMLElementEventMap,
  Extract<keyof HTMLElementEventMap, \`\${string}click\` | \`pointer\${string}\` | \`mouse\${string}\` | 'contextmenu' | 'wheel'>
>;`;

/** The framework's own HTML attributes, less those that the tag gives a meaning of its own. */
function tagProps(htmlAttributes, handlers, hidden = 'never') {
  return `
    type Own<Tag extends keyof Tags> = Tags[Tag]['props'] & ${handlers};

    type Props<Tag extends keyof Tags> = Omit<${htmlAttributes}, keyof Own<Tag> | ${hidden}> & Own<Tag>;

    type Handler<Tag extends keyof Tags, Fired> =
      | ((event: Fired & { currentTarget: Tags[Tag]['element'] }) => unknown)
      | undefined;
  `;
}

const ELEMENT = `Tags[Tag]['element']`;
const OWN_EVENTS = `Tags[Tag]['events']`;
const handlers = (key, events = OWN_EVENTS) =>
  `{ [Name in keyof (${events}) as ${key}]?: Handler<Tag, (${events})[Name]> }`;
const LOWER_CASE = '`on${Name & string}`';
const CAMEL_CASE = '`on${Capitalize<Name & string>}`';

const entries = (tags, type) =>
  lines(tags, ({ name, doc }) => `/** ${doc} */\n'${name}': ${type}<'${name}'>;`);
const jsx = (module, tags, type = 'Props') =>
  `declare module '${module}' { namespace JSX { interface IntrinsicElements {\n${entries(tags, type)}\n} } }`;

const writers = {
  // React's own `onLoad` and its like never run for a custom element, so they are left out.
  react: (tags) => `
    import type { ClassAttributes, HTMLAttributes } from 'react';

    ${POINTER_EVENTS}

    type ReactAttributes<Element> = HTMLAttributes<Element> & ClassAttributes<Element>;
    ${tagProps(
      `ReactAttributes<${ELEMENT}>`,
      handlers(LOWER_CASE, `${OWN_EVENTS} & PointerEvents`),
      `\`on\${Capitalize<keyof ${OWN_EVENTS} & string>}\``,
    )}
    ${jsx('react', tags)}`,

  vue: (tags) => `
    import type { HTMLAttributes, PublicProps } from 'vue';

    type VueAttributes = HTMLAttributes & PublicProps;
    ${tagProps('VueAttributes', handlers(CAMEL_CASE))}
    type Component<Tag extends keyof Tags> = new () => Tags[Tag]['element'] & { $props: Props<Tag> };

    declare module 'vue' { interface GlobalComponents {\n${entries(tags, 'Component')}\n} }`,

  svelte: (tags) => `
    import type { HTMLAttributes } from 'svelte/elements';
    ${tagProps(`HTMLAttributes<${ELEMENT}>`, `${handlers(LOWER_CASE)} & ${handlers('`on:${Name & string}`')}`)}
    declare module 'svelte/elements' { interface SvelteHTMLElements {\n${entries(tags, 'Props')}\n} }`,

  solid: (tags) => `
    import type { JSX } from 'solid-js';

    type Forced<Props> = { [Name in keyof Props as \`\${'prop' | 'attr'}:\${Name & string}\`]: Props[Name] };
    ${tagProps(
      `JSX.HTMLAttributes<${ELEMENT}>`,
      `Forced<Tags[Tag]['props']> & ${handlers(CAMEL_CASE)} & ${handlers('`on:${Name & string}`')}`,
    )}
    ${jsx('solid-js', tags)}`,
};

export const FRAMEWORKS = Object.keys(writers);

export function frameworkTypings(framework, { tags }) {
  return declarationFile(
    `import './elements.js';\nimport type { Tags } from './props.js';${writers[framework](tags)}`,
  );
}
