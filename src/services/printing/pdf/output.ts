// A PDF's objects, as pdfkit numbers, encrypts and indexes them. Every use of its internals is here.
import { createCipheriv, randomBytes } from 'node:crypto';
import PDFDocument from 'pdfkit';
import { ByteBuffer } from '../../../values/byte-buffer.ts';

export type PdfReference = PDFKit.PDFKitReference;

/** What pdfkit's typings leave out. */
interface KitInternals {
  readonly _root: {
    data: { Pages: PdfReference & { data: { Kids: PdfReference[]; Count: number } } };
  };
  readonly _security: {
    readonly encryptionKey: Uint8Array;
    getEncryptFn(): (bytes: Uint8Array) => Uint8Array;
  } | null;
  _offset: number;
  _write(data: string | Uint8Array): void;
}

const blockSize = 16;
let unusedRandom: Buffer = Buffer.alloc(0);

/** Random bytes take as long to draw for one block as for hundreds. Each is given out once. */
function randomBlock(): Buffer {
  if (unusedRandom.length === 0) unusedRandom = randomBytes(256 * blockSize);
  const block = unusedRandom.subarray(0, blockSize);
  unusedRandom = unusedRandom.subarray(blockSize);
  return block;
}

/** ISO 32000-2, 7.6.3.3: AES-256 in CBC mode under the file's key, after a random first block. */
function encrypted(key: Uint8Array, bytes: Uint8Array): Buffer {
  const vector = randomBlock();
  const cipher = createCipheriv('aes-256-cbc', key, vector);
  return Buffer.concat([vector, cipher.update(bytes), cipher.final()]);
}

/** A value that is in PDF's syntax already. pdfkit writes an object of a class of its own as its text. */
export const verbatim = (text: string): object => ({
  [Symbol.toStringTag]: 'Verbatim',
  toString: () => text,
});

export class PdfOutput {
  /** What has been written, and not yet taken. */
  readonly bytes = new ByteBuffer();
  private readonly document: PDFKit.PDFDocument;
  private readonly kit: KitInternals;

  constructor(title: string, password?: string) {
    this.document = new PDFDocument({
      autoFirstPage: false,
      font: '',
      // A stream is compressed, if at all, before it is given.
      compress: false,
      // Only this version makes pdfkit encrypt with AES-256.
      pdfVersion: '1.7ext3',
      info: { Title: title, Creator: 'Greenbar' },
      lang: 'en-US',
      ...(password !== undefined && {
        userPassword: password,
        permissions: { printing: 'highResolution', copying: true, contentAccessibility: true },
      }),
    });
    this.kit = this.document as unknown as KitInternals;
    this.gatherBytes();
    this.useNativeCipher();
  }

  /** An object that others can refer to at once. Its `end` writes it. */
  reserve(entries: object): PdfReference {
    return this.document.ref(entries);
  }

  add(entries: object, stream?: Uint8Array): PdfReference {
    const reference = this.reserve(entries);
    // pdfkit would take an empty stream for none.
    reference.end(stream?.length === 0 ? Buffer.from('\n') : stream);
    return reference;
  }

  /** A stream whose bytes are compressed already. */
  addDeflated(bytes: Uint8Array, entries?: object): PdfReference {
    return this.add({ Filter: 'FlateDecode', ...entries }, bytes);
  }

  /** In place of pdfkit's own, which gives each page a stream and resources that no other can share. */
  addPage([width, height]: readonly number[], contents: PdfReference, resources: object): void {
    const { Pages } = this.kit._root.data;
    const page = this.add({
      Type: 'Page',
      Parent: Pages,
      MediaBox: [0, 0, width, height],
      Contents: contents,
      Resources: resources,
    });
    Pages.data.Count = Pages.data.Kids.push(page);
  }

  end(): void {
    this.document.end();
  }

  /** pdfkit would push each line into its stream as a buffer of its own. It has pushed the header. */
  private gatherBytes(): void {
    const { document, kit, bytes } = this;
    for (let header: unknown; (header = document.read());) bytes.add(header as Uint8Array);
    kit._write = (data) => {
      const before = bytes.length;
      if (typeof data === 'string') bytes.addLatin1(`${data}\n`);
      else bytes.add(data);
      kit._offset += bytes.length - before;
    };
  }

  /** pdfkit's own cipher is in JavaScript, and would be a quarter of the time of a person's PDF. */
  private useNativeCipher(): void {
    const security = this.kit._security;
    if (security) security.getEncryptFn = () => (bytes) => encrypted(security.encryptionKey, bytes);
  }
}
