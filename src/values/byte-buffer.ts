const [minus, point, zero] = [0x2d, 0x2e, 0x30];

/**
 * Bytes that are added a few at a time. A long PDF or XML file is millions of scraps, which cost more
 * to join and to collect as strings than to make.
 */
export class ByteBuffer {
  private bytes = Buffer.allocUnsafe(1024);
  private end = 0;

  get length(): number {
    return this.end;
  }

  add(bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  /** Each character as one byte. */
  addLatin1(text: string): void {
    this.makeRoom(text.length);
    const { bytes, end } = this;
    // For a few letters, a loop is quicker than a call into Node.
    if (text.length > 32) bytes.write(text, end, 'latin1');
    else for (let at = 0; at < text.length; at++) bytes[end + at] = text.charCodeAt(at);
    this.end += text.length;
  }

  addUtf8(text: string): void {
    this.makeRoom(3 * text.length);
    this.end += this.bytes.write(text, this.end);
  }

  /** A whole number of hundredths as a decimal: 1250 is `12.5`. */
  addHundredths(hundredths: number): void {
    if (hundredths < 0) this.addByte(minus);
    const fraction = Math.abs(hundredths) % 100;
    this.addDigits((Math.abs(hundredths) - fraction) / 100);
    if (fraction === 0) return;
    this.addByte(point);
    this.addDigits(Math.floor(fraction / 10));
    if (fraction % 10 !== 0) this.addDigits(fraction % 10);
  }

  /** Empties it, and returns a copy of what it held. */
  take(): Buffer {
    const taken = Buffer.from(this.bytes.subarray(0, this.end));
    this.end = 0;
    return taken;
  }

  private addDigits(whole: number): void {
    if (whole >= 10) this.addDigits(Math.floor(whole / 10));
    this.addByte(zero + (whole % 10));
  }

  private addByte(byte: number): void {
    this.makeRoom(1);
    this.bytes[this.end++] = byte;
  }

  private makeRoom(count: number): void {
    if (this.end + count <= this.bytes.length) return;
    const larger = Buffer.allocUnsafe(2 * (this.end + count));
    this.bytes.copy(larger, 0, 0, this.end);
    this.bytes = larger;
  }
}
