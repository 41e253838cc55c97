// Many elements as bytes. Text that is built from many parts is slow to turn into bytes afterward.
import { ByteBuffer } from '../../values/byte-buffer.ts';
import { once } from '../../values/memo.ts';
import { isAscii } from '../../values/text.ts';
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

/** Gathers the same bytes that `serialize` would give. */
export class XmlBytes {
  private readonly chunks: Buffer[] = [];
  private readonly bytes = new ByteBuffer();

  add(element: XmlElement, depth: number): void {
    this.write(element, depth);
    if (this.bytes.length >= chunkSize) this.chunks.push(this.bytes.take());
  }

  finish(): Buffer[] {
    return [...this.chunks, this.bytes.take()];
  }

  private write(element: XmlElement, depth: number): void {
    const { name, text, children, attributes } = element;
    const { bytes } = this;
    const tags = tagsOf(depth)(name);
    if (attributes) {
      bytes.addUtf8(serialize(element, depth));
    } else if (children.length === 0) {
      bytes.add(tags.beforeText);
      if (isAscii(text)) bytes.addLatin1(escaped(text));
      else bytes.addUtf8(escaped(text));
      bytes.add(tags.afterText);
    } else {
      bytes.add(tags.beforeChildren);
      for (const one of children) this.write(one, depth + 1);
      bytes.add(tags.afterChildren);
    }
  }
}
