// The typings that make the tags known to each framework's templates.
import { declarationFile, lines } from './typings.mjs';

const POINTER_EVENTS = `type PointerEvents = Pick<
  HTMLElementEventMap,
  Extract<keyof HTMLElementEventMap, \`\${string}click\` | \`pointer\${string}\` | \`mouse\${string}\` | 'contextmenu' | 'wheel'>
>;`;

const ELEMENT = `Tags[Tag]['element']`;
const PROPS = `Tags[Tag]['props']`;
const EVENTS = `Tags[Tag]['events']`;

const LOWER_CASE = '`on${Name & string}`';
const CAMEL_CASE = '`on${Capitalize<Name & string>}`';
const DIRECTIVE = '`on:${Name & string}`';

const handlers = (key, events = EVENTS) =>
  `{ [Name in keyof (${events}) as ${key}]?: Handler<Tag, (${events})[Name]> }`;

/** `Props` is a framework's HTML attributes, with the tag's `own` in place of any of the same name. */
const propsType = (...own) => `
  type Handler<Tag extends keyof Tags, Fired> =
    | ((event: Fired & { currentTarget: ${ELEMENT} }) => unknown)
    | undefined;

  type Own<Tag extends keyof Tags> = ${own.join(' & ')};

  type Props<Tag extends keyof Tags, Html> = Omit<Html, keyof Own<Tag>> & Own<Tag>;
`;

const entries = (tags, typeOf) =>
  lines(tags, ({ name, doc }) => `/** ${doc} */\n'${name}': ${typeOf(`'${name}'`)};`);

const solidJsx = (module, tags) => `
  declare module '${module}/jsx-runtime' {
    namespace JSX {
      // eslint-disable-next-line -- Merges with Solid's own, and stands in where that version is not installed.
      interface HTMLAttributes<T> {}
      interface IntrinsicElements {
        ${entries(tags, (tag) => `Props<${tag}, HTMLAttributes<Tags[${tag}]['element']>>`)}
      }
    }
  }
`;

const writers = {
  react: (tags) => `
    import type { ClassAttributes, HTMLAttributes } from 'react';

    ${POINTER_EVENTS}
    ${propsType(PROPS, handlers(LOWER_CASE, `${EVENTS} & PointerEvents`))}
    /** React's own \`onLoad\` and its like never run for a custom element. */
    type Html<Tag extends keyof Tags> = ClassAttributes<${ELEMENT}> &
      Omit<HTMLAttributes<${ELEMENT}>, \`on\${Capitalize<keyof ${EVENTS} & string>}\`>;

    declare module 'react' { namespace JSX { interface IntrinsicElements {
      ${entries(tags, (tag) => `Props<${tag}, Html<${tag}>>`)}
    } } }`,

  vue: (tags) => `
    import type { HTMLAttributes, PublicProps } from 'vue';
    ${propsType(PROPS, handlers(CAMEL_CASE))}
    type Component<Tag extends keyof Tags> = new () => ${ELEMENT} & {
      $props: Props<Tag, HTMLAttributes & PublicProps>;
    };

    declare module 'vue' { interface GlobalComponents {
      ${entries(tags, (tag) => `Component<${tag}>`)}
    } }`,

  svelte: (tags) => `
    import type { HTMLAttributes } from 'svelte/elements';
    ${propsType(PROPS, handlers(LOWER_CASE), handlers(DIRECTIVE))}
    declare module 'svelte/elements' { interface SvelteHTMLElements {
      ${entries(tags, (tag) => `Props<${tag}, HTMLAttributes<Tags[${tag}]['element']>>`)}
    } }`,

  solid: (tags) => `

    /** Solid lower-cases a bare name, so a camelCase one works only after \`prop:\`. */
    type Bindings<All> = { [Name in keyof All & string as Name extends Lowercase<Name> ? Name : never]?: All[Name] } &
      { [Name in keyof All & string as Name extends \`\${string}-\${string}\` ? never : \`prop:\${Name}\`]?: All[Name] };
    ${propsType(`Bindings<${PROPS}>`, handlers(CAMEL_CASE))}
    // Solid 1
    ${solidJsx('solid-js', tags)}
    // Solid 2
    ${solidJsx('@solidjs/web', tags)}`,
};

export const FRAMEWORKS = Object.keys(writers);

export function frameworkTypings(framework, { tags }) {
  return declarationFile(
    `import './elements.js';\nimport type { Tags } from './props.js';${writers[framework](tags)}`,
  );
}
