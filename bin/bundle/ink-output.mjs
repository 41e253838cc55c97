// Ink joins a frame's pieces by taking each apart into styled characters, which is most of the time
// from a key to its paint. Pieces that lie side by side need only the spaces between them.
import stringWidth from 'string-width';

/** @param {() => new (size: object) => any} inksOwn It takes any frame that clips or overlaps. */
export const outputClass = (inksOwn) =>
  class Output {
    calls = [];

    constructor(size) {
      this.size = size;
    }

    write(...given) {
      this.calls.push(['write', given]);
    }

    clip(...given) {
      this.calls.push(['clip', given]);
    }

    unclip() {
      this.calls.push(['unclip', []]);
    }

    get() {
      const rows = this.sideBySide();
      if (rows)
        return { output: rows.map(({ text }) => text.trimEnd()).join('\n'), height: rows.length };
      const output = new (inksOwn())(this.size);
      for (const [method, given] of this.calls) output[method](...given);
      return output.get();
    }

    sideBySide() {
      const rows = Array.from({ length: this.size.height }, () => ({ text: '', width: 0 }));
      for (const [method, [x, y, text, options]] of this.calls) {
        if (method !== 'write' || text.includes('\n')) return undefined;
        const row = rows[y];
        if (!row || text === '') continue;
        if (x < row.width || x > this.size.width) return undefined;
        const piece = options.transformers.reduce((line, transform) => transform(line, 0), text);
        row.text += ' '.repeat(x - row.width) + piece;
        row.width = x + stringWidth(piece);
      }
      return rows;
    }
  };
