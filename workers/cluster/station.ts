// One node's presence on NATS: its connection, the subjects it answers on, and its links to other nodes.
//
// NATS does all the finding. A node asks on a subject; whoever listens there answers with the address of a link, which
// it makes unless the two already have one for that purpose. Asking changes nothing that matters, so it can be repeated
// after any loss; all that must happen only once goes over the link.
//
//   skein.<release>.work            a queue group of the workers that have room
//   skein.<release>.workers         all workers, busy or not
//   skein.<release>.room            a worker has room again
//   skein.<release>.actor.<name>    the node that has published this name
//   skein.<release>.link.<node>.*   a node's ends of links
//   skein.any.workers, .actor.*     the same for every release, only to explain a mismatch

import { randomBytes } from 'node:crypto';
import type { Msg, NatsConnection } from '@nats-io/transport-node';
import { connect } from './connect.js';
import { GOODBYE, isGoodbye, Link, TICKS_OF_PATIENCE } from './link.js';
import type { Settings } from './settings.js';

/** Changes with the messages in this folder, whether or not the release does. */
const PROTOCOL = 1;
/** What a NATS server allows unless it is told otherwise. */
const USUAL_PAYLOAD = 2 ** 20;

/** The answer to a node that asks: where to go on. */
export interface Invitation {
  readonly address: string;
  readonly fresh: boolean;
}

/** Why a question has no answer: NATS knows of no listener, or the listener has declined, or nothing came in time. */
export type Silence = 'nobody' | 'declined' | 'late';

export class Station {
  readonly id = randomBytes(9).toString('hex');
  isConnected = true;
  /** Ticks since the connection was last lost or regained, if it ever was. */
  ticksSinceBreak = Number.POSITIVE_INFINITY;
  onConnectionChange: (isConnected: boolean) => void = () => {};
  private readonly prefix: string;
  /** By the last token of their addresses, which both ends have in common. */
  private readonly links = new Map<string, Link>();
  private readonly tickers = new Set<() => void>();
  private readonly timer: NodeJS.Timeout;

  static async open(settings: Settings): Promise<Station> {
    return new Station(await connect(settings), settings);
  }

  private constructor(
    private readonly connection: NatsConnection,
    readonly settings: Settings,
  ) {
    this.prefix = `skein.${settings.release.replaceAll(/\W/g, '_')}-${PROTOCOL}`;
    this.listen(this.subject(`link.${this.id}.*`), (message) => this.route(message));
    this.timer = setInterval(() => this.tick(), settings.patience / TICKS_OF_PATIENCE).unref();
    void this.watch();
  }

  /** The other nodes may not be back yet after a break, so nobody's absence means anything. */
  get isUnsettled(): boolean {
    return !this.isConnected || this.ticksSinceBreak < TICKS_OF_PATIENCE;
  }

  /** Settles with the reason if the connection ends for good. */
  get closed(): Promise<unknown> {
    return this.connection.closed();
  }

  subject(topic: string): string {
    return `${this.prefix}.${topic}`;
  }

  onTick(ticker: () => void): void {
    this.tickers.add(ticker);
  }

  /**
   * Answers a function that ends the listening. What the server has sent by then is still heard: it has chosen this
   * node for those questions, so their askers would otherwise wait in vain.
   */
  listen(subject: string, hear: (message: Msg) => void, queue?: string): () => void {
    const callback = (error: Error | null, message: Msg): void => {
      if (error === null) hear(message);
    };
    const subscription = this.connection.subscribe(subject, { queue, callback });
    return () => void subscription.drain().catch(() => {});
  }

  /** Lets nodes of other releases learn why they find nobody on this topic. */
  tellRelease(topic: string): () => void {
    return this.listen(`skein.any.${topic}`, (message) => message.respond(this.settings.release), 'any');
  }

  /** The release of some node that serves the topic, if it is not ours. */
  async otherRelease(topic: string): Promise<string | null> {
    const answer = await this.ask(`skein.any.${topic}`);
    const release = typeof answer === 'string' ? null : answer.string().slice(0, 40);
    return release === this.settings.release ? null : release;
  }

  mismatch(who: string, release: string): string {
    return `version mismatch: ${who} Skein ${release}, and this program runs ${this.settings.release}`;
  }

  publish(subject: string, data?: Uint8Array, reply?: string): void {
    if (this.isConnected && !this.connection.isClosed()) this.connection.publish(subject, data, { reply });
  }

  async ask(subject: string): Promise<Msg | Silence> {
    if (!this.isConnected) return 'late';
    try {
      const timeout = (3 * this.settings.patience) / TICKS_OF_PATIENCE;
      return await this.connection.request(subject, this.id, { timeout });
    } catch (error) {
      return (error as { isNoResponders?(): boolean }).isNoResponders?.() ? 'nobody' : 'late';
    }
  }

  /** Asks on a subject for a link. `adopt` is called for one that is new to this node. */
  async findLink<In, Out>(subject: string, adopt: (link: Link<In, Out>) => void): Promise<Link<In, Out> | Silence> {
    const answer = await this.ask(subject);
    if (typeof answer === 'string') return answer;
    const invitation = parseInvitation(answer.string());
    if (invitation === null || !invitation.address.startsWith(this.subject('link.'))) return 'declined';
    const token = lastTokenOf(invitation.address);
    const known = this.links.get(`${token}-asker`) as Link<In, Out> | undefined;
    if (known?.isAlive) return known;
    if (!invitation.fresh) {
      // This end has already given that link up.
      this.publish(invitation.address, GOODBYE);
      return 'declined';
    }
    const link = this.newLink<In, Out>(`${token}-asker`, invitation.address);
    adopt(link);
    return link;
  }

  /** Answers a function that answers a question with an invitation to this node's one link with the asker. */
  host<In, Out>(adopt: (link: Link<In, Out>) => void): (question: Msg) => Link<In, Out> | null {
    const guests = new Map<string, { token: string; link: Link<In, Out> }>();
    this.onTick(() => {
      for (const [asker, { link }] of guests) if (!link.isAlive) guests.delete(asker);
    });
    return (question) => {
      const asker = question.string();
      if (!/^[0-9a-f]{18}$/.test(asker)) return null;
      let guest = guests.get(asker);
      if (!guest?.link.isAlive) {
        const token = randomBytes(9).toString('hex');
        guest = { token, link: this.newLink(token, this.subject(`link.${asker}.${token}-asker`)) };
        guests.set(asker, guest);
        adopt(guest.link);
      }
      const invitation: Invitation = { address: this.addressOf(guest.token), fresh: guest.link.isFresh };
      question.respond(JSON.stringify(invitation));
      return guest.link;
    };
  }

  /** Settles when the server has seen all that this node has said, or the connection is down. */
  async flush(): Promise<void> {
    if (this.isConnected) await this.connection.flush().catch(() => {});
  }

  /** Every link has delivered what it was given, or is dead. */
  get isFlushed(): boolean {
    return [...this.links.values()].every((link) => link.isFlushed);
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    for (const link of this.links.values()) link.close('is out of reach, since this one is closing');
    await this.flush();
    await this.connection.close();
  }

  private addressOf(token: string): string {
    return this.subject(`link.${this.id}.${token}`);
  }

  private newLink<In, Out>(token: string, peer: string): Link<In, Out> {
    const address = this.addressOf(token);
    const link = new Link<In, Out>({
      transmit: (frame) => this.publish(peer, frame, address),
      largestFrame: () => this.connection.info?.max_payload ?? USUAL_PAYLOAD,
    });
    this.links.set(token, link as Link);
    return link;
  }

  private route(message: Msg): void {
    const link = this.links.get(lastTokenOf(message.subject));
    // An asker may not have read its invitation yet; it has nothing to lose by the host's silence on it.
    if (link?.isAlive) link.receive(message.data);
    else if (message.reply && !isGoodbye(message.data) && !message.subject.endsWith('-asker')) {
      this.publish(message.reply, GOODBYE);
    }
  }

  private tick(): void {
    this.ticksSinceBreak++;
    for (const [token, link] of this.links) {
      if (link.isAlive) link.tick();
      else this.links.delete(token);
    }
    for (const ticker of this.tickers) ticker();
  }

  private async watch(): Promise<void> {
    for await (const { type } of this.connection.status()) {
      if (type !== 'disconnect' && type !== 'reconnect') continue;
      this.isConnected = type === 'reconnect';
      this.ticksSinceBreak = 0;
      for (const link of this.links.values()) link.report();
      this.onConnectionChange(this.isConnected);
    }
    this.isConnected = false;
  }
}

function lastTokenOf(subject: string): string {
  return subject.slice(subject.lastIndexOf('.') + 1);
}

function parseInvitation(text: string): Invitation | null {
  try {
    const { address, fresh } = JSON.parse(text);
    return /^[\w.-]+$/.test(address) && typeof address === 'string' ? { address, fresh: fresh === true } : null;
  } catch {
    return null;
  }
}
