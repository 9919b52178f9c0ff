export interface Token {
  text: string;
  /** A class of editor.css, or empty for plain text. */
  kind: string;
}

/** A pattern's named groups are kinds of token, or keys of `inner` for text to be split further. */
interface Grammar {
  pattern: RegExp;
  inner?: Record<string, Grammar>;
}

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'g');

/** Near enough for JavaScript, WGSL and CSS alike. */
const CODE: Grammar = {
  pattern: anyOf(
    /(?<comment>\/\/.*|\/\*[^]*?(?:\*\/|$))/,
    /(?<string>'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)/,
    /(?<keyword>(?<![.-])\b(?:async|await|break|class|const|continue|else|extends|false|fn|for|from|function|if|import|let|new|null|of|return|static|struct|this|true|var|while)\b)/,
    /(?<number>\b\d[\w.]*)/,
    /(?<name>\b\w+(?=\())/,
  ),
};

const TAG: Grammar = {
  pattern: anyOf(/(?<tag>^<\/?[^\s/>]+|\/?>$)/, /(?<string>"[^"]*"?|'[^']*'?)/, /(?<name>[^\s="'/>]+)/),
};

const HTML: Grammar = {
  pattern: anyOf(
    /(?<comment><!--[^]*?(?:-->|$))/,
    /(?<=<(?:script|style)\b[^<>]{0,200}>)(?<code>(?:(?!<\/(?:script|style))[^])+)/,
    /(?<wholeTag><\/?[a-zA-Z](?:"[^"]*"|'[^']*'|[^<>"'])*>?)/,
  ),
  inner: { code: CODE, wholeTag: TAG },
};

/** Splits HTML into tokens whose texts add up to it, however broken it is. */
export function highlight(text: string, { pattern, inner }: Grammar = HTML): Token[] {
  const tokens: Token[][] = [];
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    const kind = Object.keys(match.groups!).find((name) => match.groups![name] !== undefined)!;
    tokens.push([{ text: text.slice(end, match.index), kind: '' }]);
    tokens.push(inner?.[kind] ? highlight(match[0], inner[kind]) : [{ text: match[0], kind }]);
    end = match.index + match[0].length;
  }
  return [...tokens.flat(), { text: text.slice(end), kind: '' }];
}
