// Many elements as bytes. Text that is built from many parts is slow to turn into bytes afterward.
import { once } from '../../values/memo.ts';
import { escaped, serialize, type XmlElement } from './element.ts';

const chunkSize = 1 << 20;

/** An element's tags at one depth, as they are for one that holds text and for one that holds others. */
const tagsOf = once((depth: number) =>
  once((name: string) => {
    const indent = ' '.repeat(depth);
    return {
      beforeText: Buffer.from(`${indent}<${name}>`),
      afterText: Buffer.from(`</${name}>\n`),
      beforeChildren: Buffer.from(`${indent}<${name}>\n`),
      afterChildren: Buffer.from(`${indent}</${name}>\n`),
    };
  }),
);

/** The characters that `escaped` leaves, and that are one byte. */
const isPlainCode = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(escaped(String.fromCharCode(code)).length === 1),
);

/** Gathers the same bytes that `serialize` would give. */
export class XmlBytes {
  private readonly chunks: Buffer[] = [];
  private chunk = Buffer.allocUnsafe(1 << 12);
  private used = 0;

  add(element: XmlElement, depth: number): void {
    const { name, text, children, attributes } = element;
    const tags = tagsOf(depth)(name);
    if (attributes) {
      this.put(Buffer.from(serialize(element, depth)));
    } else if (children.length === 0) {
      this.put(tags.beforeText);
      this.putText(text);
      this.put(tags.afterText);
    } else {
      this.put(tags.beforeChildren);
      for (const one of children) this.add(one, depth + 1);
      this.put(tags.afterChildren);
    }
  }

  finish(): Buffer[] {
    return [...this.chunks, this.chunk.subarray(0, this.used)];
  }

  private makeRoom(length: number): void {
    if (this.used + length <= this.chunk.length) return;
    this.chunks.push(this.chunk.subarray(0, this.used));
    this.chunk = Buffer.allocUnsafe(Math.max(length, Math.min(chunkSize, this.chunk.length * 2)));
    this.used = 0;
  }

  private put(bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    this.chunk.set(bytes, this.used);
    this.used += bytes.length;
  }

  private putText(text: string): void {
    this.makeRoom(text.length);
    const { chunk, used } = this;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isPlainCode[code] !== 1) {
        this.put(Buffer.from(escaped(text)));
        return;
      }
      chunk[used + at] = code;
    }
    this.used += text.length;
  }
}
