import { once } from '../../values/memo.ts';

/** An XML element that holds either text or other elements. Names have no namespace prefix. */
export interface XmlElement {
  readonly name: string;
  readonly text: string;
  readonly children: readonly XmlElement[];
  readonly attributes?: Readonly<Record<string, string>>;
  /** Where it starts, if it was read from a file. */
  readonly line?: number;
}

type Content = XmlElement | readonly Content[] | false | undefined;

const isList = (content: Content): content is readonly Content[] => Array.isArray(content);

function flatten(content: readonly Content[], into: XmlElement[] = []): XmlElement[] {
  for (const one of content) {
    if (!isList(one)) {
      if (one) into.push(one);
    } else if (one.length === 1 && !isList(one[0])) {
      // Most lists are what `leaf` gave.
      if (one[0]) into.push(one[0]);
    } else if (one.length > 0) {
      flatten(one, into);
    }
  }
  return into;
}

export function element(name: string, ...content: readonly Content[]): XmlElement {
  return { name, text: '', children: flatten(content) };
}

const noChildren: readonly XmlElement[] = [];

/** An element of text, or none if there is no text. */
export function leaf(name: string, text: string | number | undefined): XmlElement[] {
  if (text === undefined || text === '') return [];
  return [{ name, text: String(text), children: noChildren }];
}

/** The element, or none if it would be empty. */
export function unlessEmpty(name: string, ...content: readonly Content[]): XmlElement[] {
  const children = flatten(content);
  return children.length === 0 ? [] : [{ name, text: '', children }];
}

export const childrenNamed = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent?.children.filter((one) => one.name === name) ?? [];

/** The element and all that is in it, in the order of the file. */
export const elementsIn = (parent: XmlElement): XmlElement[] => [
  parent,
  ...parent.children.flatMap(elementsIn),
];

function firstNamed({ children }: XmlElement, name: string): XmlElement | undefined {
  for (const one of children) if (one.name === name) return one;
  return undefined;
}

/** The first element down a path of names. */
export const childAt = (
  parent: XmlElement | undefined,
  ...path: readonly string[]
): XmlElement | undefined => follow(parent, path);

function follow(parent: XmlElement | undefined, path: readonly string[]): XmlElement | undefined {
  let at = parent;
  for (const name of path) at &&= firstNamed(at, name);
  return at;
}

export const textAt = (
  parent: XmlElement | undefined,
  ...path: readonly string[]
): string | undefined => follow(parent, path)?.text;

const entities: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  "'": '&apos;',
  '"': '&quot;',
};

export const escaped = (text: string): string =>
  /[&<>'"]/.test(text) ? text.replace(/[&<>'"]/g, (one) => entities[one] ?? one) : text;

const indentOf = once((depth: number) => ' '.repeat(depth));

/** The element as indented lines, with its text escaped. `prefixed` has the names that are of another namespace. */
export function serialize(
  { name: local, text, children, attributes }: XmlElement,
  depth = 0,
  prefixed?: ReadonlyMap<string, string>,
): string {
  const indent = indentOf(depth);
  const name = prefixed?.get(local) ?? local;
  const tag = attributes
    ? [
        name,
        ...Object.entries(attributes).map(([key, value]) => `${key}="${escaped(value)}"`),
      ].join(' ')
    : name;
  if (children.length === 0) return `${indent}<${tag}>${escaped(text)}</${name}>\n`;
  let lines = `${indent}<${tag}>\n`;
  for (const one of children) lines += serialize(one, depth + 1, prefixed);
  return `${lines}${indent}</${name}>\n`;
}

export const serializeDocument = (root: XmlElement): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${serialize(root)}`;
