// An ordered, reliable stream of messages between two nodes. NATS keeps order, but drops what is in flight when a
// connection breaks and limits the size of a payload. So a message goes as numbered pieces, each kept until it is
// acknowledged, and a gap in the numbers makes the receiver ask for the rest again.
//
// While a link lives, every message arrives once and in order. It dies when the other end has been silent for too long,
// and then both ends give up all that it carried.

import { ClusterFault } from './settings.js';

export const LARGEST_MESSAGE = 256 * 2 ** 20;
/** A link is dead after this many ticks of silence. Ticks are counted, so a stall of our own blames nobody. */
export const TICKS_OF_PATIENCE = 10;

const LARGEST_PIECE = 256 * 1024;
/** The most bytes sent and not yet acknowledged. It keeps the server from dropping the receiver as too slow. */
const WINDOW = 4 * 2 ** 20;
const ACKNOWLEDGE_WITHIN_MS = 20;

/** A frame is its type, the number of this piece or of the next, the number of pieces received, and any piece. */
const Type = { piece: 0, lastPiece: 1, status: 2, resend: 3, goodbye: 4 } as const;
const HEADER = 13;
const NUMBER_BYTES = 6;
const NOTHING = new Uint8Array(0);

/** What tells the other end that there is no such link, or is no longer. */
export const GOODBYE: Uint8Array = Buffer.alloc(HEADER).fill(Type.goodbye, 0, 1);

export function isGoodbye(frame: Uint8Array): boolean {
  return frame[0] === Type.goodbye;
}

export interface Wire {
  /** May lose the frame. */
  transmit(frame: Uint8Array): void;
  largestFrame(): number;
}

interface Piece {
  readonly bytes: Uint8Array;
  readonly isLast: boolean;
}

export function checkSize(size: number, what: string): void {
  if (size <= LARGEST_MESSAGE) return;
  throw new ClusterFault(
    `${what} takes ${Math.ceil(size / 2 ** 20)} MB, and at most ${LARGEST_MESSAGE / 2 ** 20} MB can go to another machine`,
  );
}

export class Link<Incoming = unknown, Outgoing = unknown> {
  onMessage: (head: Incoming, body: Uint8Array) => void = () => {};
  /** The cause completes the sentence "The other node ...". */
  onDeath: (cause: string) => void = () => {};
  isAlive = true;
  /** By number: those from `acknowledged` up to `queued`, of which those below `sent` are in flight. */
  private readonly pieces = new Map<number, Piece>();
  private acknowledged = 0;
  private sent = 0;
  private queued = 0;
  private inFlight = 0;
  private received = 0;
  private arrived: Uint8Array[] = [];
  private arrivedSize = 0;
  private unacknowledged = 0;
  private acknowledgement: NodeJS.Timeout | null = null;
  private askedAgain = false;
  private silence = 0;

  constructor(private readonly wire: Wire) {}

  /** Nothing has come over it yet. */
  get isFresh(): boolean {
    return this.received === 0;
  }

  /** Part of a message has come. */
  get isReceiving(): boolean {
    return this.arrived.length > 0;
  }

  /** The other end has all that was sent. */
  get isFlushed(): boolean {
    return this.pieces.size === 0;
  }

  /** The head goes as JSON. The body must have passed `checkSize`. */
  send(head: Outgoing, body: Uint8Array = NOTHING): void {
    if (!this.isAlive) return;
    const message = Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), body]);
    const size = Math.min(this.wire.largestFrame() - HEADER, LARGEST_PIECE);
    for (let start = 0; start < message.length; start += size) {
      const isLast = start + size >= message.length;
      this.pieces.set(this.queued++, { bytes: message.subarray(start, start + size), isLast });
    }
    this.pump();
  }

  receive(data: Uint8Array): void {
    if (data.length < HEADER) return;
    if (isGoodbye(data)) {
      this.die('has left the cluster');
      return;
    }
    const frame = Buffer.from(data.buffer, data.byteOffset, data.length);
    const [type] = frame;
    const number = frame.readUIntLE(1, NUMBER_BYTES);
    this.silence = 0;
    this.acknowledge(frame.readUIntLE(1 + NUMBER_BYTES, NUMBER_BYTES));
    if (type === Type.resend) {
      this.sent = this.acknowledged;
      this.inFlight = 0;
    }
    if (number > this.received) this.askAgain();
    else if (number === this.received && type <= Type.lastPiece) this.accept(frame.subarray(HEADER), type);
    this.pump();
  }

  tick(): void {
    this.askedAgain = false;
    if (++this.silence >= TICKS_OF_PATIENCE) this.close('stopped answering');
    else this.report();
  }

  /** Tells the other end where this one stands, which lets it notice a loss. */
  report(): void {
    this.transmit(Type.status, this.sent);
  }

  close(cause: string): void {
    if (this.isAlive) this.wire.transmit(GOODBYE);
    this.die(cause);
  }

  private die(cause: string): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    this.pieces.clear();
    this.arrived = [];
    this.onDeath(cause);
  }

  private acknowledge(count: number): void {
    for (; this.acknowledged < Math.min(count, this.queued); this.acknowledged++) {
      if (this.acknowledged < this.sent) this.inFlight -= (this.pieces.get(this.acknowledged) as Piece).bytes.length;
      this.pieces.delete(this.acknowledged);
    }
    this.sent = Math.max(this.sent, this.acknowledged);
  }

  private askAgain(): void {
    if (!this.askedAgain) this.transmit(Type.resend, this.sent);
    this.askedAgain = true;
  }

  private accept(bytes: Uint8Array, type: number): void {
    this.received++;
    this.arrived.push(bytes);
    this.arrivedSize += bytes.length;
    this.unacknowledged += bytes.length;
    if (this.unacknowledged > WINDOW / 4) this.report();
    else this.acknowledgement ??= setTimeout(() => this.acknowledgeLate(), ACKNOWLEDGE_WITHIN_MS).unref();
    if (this.arrivedSize > LARGEST_MESSAGE + LARGEST_PIECE) this.close('sent a message that is over the limit');
    else if (type === Type.lastPiece) this.deliver();
  }

  private acknowledgeLate(): void {
    this.acknowledgement = null;
    if (this.unacknowledged > 0) this.report();
  }

  private deliver(): void {
    const message = Buffer.concat(this.arrived);
    this.arrived = [];
    this.arrivedSize = 0;
    const end = message.indexOf('\n');
    try {
      this.onMessage(JSON.parse(message.toString('utf8', 0, end)), message.subarray(end + 1));
    } catch (error) {
      this.close(`sent a message that makes no sense (${(error as Error).message})`);
    }
  }

  private pump(): void {
    while (this.isAlive && this.sent < this.queued && this.inFlight < WINDOW) {
      const { bytes, isLast } = this.pieces.get(this.sent) as Piece;
      this.inFlight += bytes.length;
      this.transmit(isLast ? Type.lastPiece : Type.piece, this.sent++, bytes);
    }
  }

  private transmit(type: number, number: number, bytes: Uint8Array = NOTHING): void {
    if (!this.isAlive) return;
    const frame = Buffer.allocUnsafe(HEADER + bytes.length);
    frame[0] = type;
    frame.writeUIntLE(number, 1, NUMBER_BYTES);
    frame.writeUIntLE(this.received, 1 + NUMBER_BYTES, NUMBER_BYTES);
    frame.set(bytes, HEADER);
    this.unacknowledged = 0;
    this.wire.transmit(frame);
  }
}
