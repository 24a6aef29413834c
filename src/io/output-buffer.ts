// Small writes, gathered so that they cost one system call.

import { type Encoding, UTF8 } from './encodings.js';

export class OutputBuffer {
  /** Roughly in bytes: text counts its UTF-16 units. */
  size = 0;
  private chunks: Uint8Array[] = [];
  /** UTF-8 text that follows the chunks. */
  private text = '';

  add(data: string | Uint8Array, encoding: Encoding): void {
    if (typeof data === 'string' && encoding === UTF8) {
      this.text += data;
    } else {
      const chunk = typeof data === 'string' ? encoding.encode(data) : Buffer.from(data);
      this.encodeText();
      this.chunks.push(chunk);
    }
    this.size += data.length;
  }

  take(): Uint8Array {
    this.encodeText();
    const chunks = this.chunks;
    this.chunks = [];
    this.size = 0;
    return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
  }

  private encodeText(): void {
    if (this.text !== '') this.chunks.push(Buffer.from(this.text));
    this.text = '';
  }
}
