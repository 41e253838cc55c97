import { SaxesParser } from 'saxes';
import { Refusal } from '../../values/errors.ts';
import { maskTins } from '../../values/tin.ts';
import type { XmlElement } from './element.ts';

/** Agency files are about ten deep. */
const deepest = 64;

interface Open {
  readonly name: string;
  text: string;
  readonly children: XmlElement[];
  readonly line: number;
}

export const looksLikeXml = (bytes: Buffer): boolean =>
  /^\ufeff?\s*</.test(bytes.toString('utf8', 0, 200));

/** The one-byte encoding that the declaration names, or else UTF-8. */
export const encodingOf = (bytes: Buffer): string =>
  /^<\?xml [^>]*encoding=["'](iso-8859-1|windows-1252)["']/i.exec(
    bytes.toString('latin1', 0, 100),
  )?.[1] ?? 'utf-8';

/** Reads a document into elements. A DOCTYPE is refused, so no entity is ever expanded. */
export function parseXml(bytes: Buffer): { root: XmlElement; namespace: string } {
  const parser = new SaxesParser({ xmlns: true });
  const top: Open = { name: '', text: '', children: [], line: 0 };
  const open = [top];
  let namespace = '';
  const refuse = (cause: string): never => {
    throw new Refusal(
      `Line ${parser.line} is not sound XML: ${cause} Get the file again from the program that wrote it.`,
    );
  };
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
  parser.on('opentag', ({ local, uri }) => {
    if (open.length > deepest) refuse(`its elements are nested more than ${deepest} deep.`);
    if (open.length === 1) namespace = uri;
    const parent = open.at(-1) ?? top;
    const made: Open = { name: local, text: '', children: [], line: parser.line };
    parent.text = '';
    parent.children.push(made);
    open.push(made);
  });
  parser.on('closetag', () => open.pop());

  const decoder = new TextDecoder(encodingOf(bytes));
  for (let start = 0; start < bytes.length; start += 1 << 20) {
    parser.write(decoder.decode(bytes.subarray(start, start + (1 << 20)), { stream: true }));
  }
  parser.close();
  return { root: top.children[0] ?? refuse('it has no element.'), namespace };
}
