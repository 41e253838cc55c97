import { StringDecoder } from 'node:string_decoder';
import { SaxesParser } from 'saxes';
import { Refusal } from '../../values/errors.ts';
import { heartbeat } from '../../values/heartbeat.ts';
import { once } from '../../values/memo.ts';
import { maskTins } from '../../values/tin.ts';
import type { XmlElement } from './element.ts';

/** Agency files are about ten deep. */
export const deepest = 64;

/** An element that is being read. */
export interface OpenElement {
  readonly name: string;
  text: string;
  readonly children: XmlElement[];
  readonly line: number;
}

export interface ParsedXml {
  readonly root: XmlElement;
  readonly namespace: string;
}

export const looksLikeXml = (bytes: Buffer): boolean =>
  /^\ufeff?\s*</.test(bytes.toString('utf8', 0, 200));

/** The one-byte encoding that the declaration names, or else UTF-8. */
export const encodingOf = (bytes: Buffer): string =>
  /^<\?xml [^>]*encoding=["'](iso-8859-1|windows-1252)["']/i.exec(
    bytes.toString('latin1', 0, 100),
  )?.[1] ?? 'utf-8';

/** The name of a document's first element, without reading the rest. */
export const rootNameOf = (bytes: Buffer): string | undefined =>
  looksLikeXml(bytes)
    ? /<(?:[\w.-]+:)?([\w.-]+)[\s/>]/.exec(
        bytes.toString('utf8', 0, 4000).replace(/<!--.*?-->/gs, ''),
      )?.[1]
    : undefined;

/** How a document that is too large to keep is taken a part at a time. */
export interface XmlWatcher {
  opened?(made: XmlElement, namespace: string, attributes: Readonly<Record<string, unknown>>): void;
  /** Told of each element as it ends. It gives true for one that its parent need not keep. */
  takes?(closed: XmlElement, parent: XmlElement): boolean;
  /** Returns what to keep in the place of an element that has ended. `inside` is from the root down. */
  abridge?(closed: XmlElement, inside: readonly XmlElement[]): XmlElement;
}

/** A string this small is made and dropped in V8's young generation. */
export const pieceSize = 1 << 16;

export function* smallPieces(pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const piece of pieces)
    for (let at = 0; at < piece.length; at += pieceSize) {
      heartbeat();
      yield piece.subarray(at, at + pieceSize);
    }
}

/** `TextDecoder` would give ASCII two bytes a character, which is twice the memory and slower to read. */
function decoderOf(encoding: string): (piece: Uint8Array) => string {
  if (encoding === 'utf-8') {
    const decoder = new StringDecoder('utf8');
    return (piece) => decoder.write(piece);
  }
  const decoder = new TextDecoder(encoding);
  return (piece) => decoder.decode(piece, { stream: true });
}

/** Reads a document into elements. A DOCTYPE is refused, so no entity is ever expanded. */
export function parseXml(
  source: Buffer | Iterable<Uint8Array>,
  watcher: XmlWatcher = {},
): ParsedXml {
  const parser = new SaxesParser({ xmlns: true });
  const top: OpenElement = { name: '', text: '', children: [], line: 0 };
  const open: OpenElement[] = [];
  let namespace = '';
  const refuse = (cause: string): never => {
    throw new Refusal(
      `Line ${parser.line} is not sound XML: ${cause} Get the file again from the program that wrote it.`,
    );
  };
  // Names repeat, and a name that is the same string compares at once with another.
  const shared = once((name: string) => name);
  const addText = (text: string): void => {
    const current = open.at(-1) ?? top;
    if (current.children.length === 0) current.text += text;
  };

  parser.on('error', ({ message }) =>
    refuse(maskTins(message.replace(/^[\d:]+ /, '').slice(0, 100))),
  );
  parser.on('doctype', () => refuse('it has a DOCTYPE, which no agency file has.'));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ local, uri, attributes }) => {
    if (open.length >= deepest) refuse(`its elements are nested more than ${deepest} deep.`);
    if (open.length === 0) namespace = uri;
    const parent = open.at(-1) ?? top;
    const made: OpenElement = { name: shared(local), text: '', children: [], line: parser.line };
    parent.text = '';
    parent.children.push(made);
    open.push(made);
    watcher.opened?.(made, uri, attributes);
  });
  parser.on('closetag', () => {
    const closed = open.pop() ?? top;
    const parent = open.at(-1) ?? top;
    if (watcher.takes?.(closed, parent)) parent.children.pop();
    else if (watcher.abridge)
      parent.children[parent.children.length - 1] = watcher.abridge(closed, open);
  });

  const isWhole = Buffer.isBuffer(source);
  const decode = decoderOf(isWhole ? encodingOf(source) : 'utf-8');
  for (const piece of smallPieces(isWhole ? [source] : source)) parser.write(decode(piece));
  parser.close();
  return { root: top.children[0] ?? refuse('it has no element.'), namespace };
}
