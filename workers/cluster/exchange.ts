// Calls to things that nodes have published under names. All calls from this node to one name go over one link, so they
// arrive in the order of their making. A call is never repeated.

import type { Msg } from '@nats-io/transport-node';
import type { Listener } from './jobs.js';
import { type Link, TICKS_OF_PATIENCE } from './link.js';
import { ClusterFault } from './settings.js';
import type { Station } from './station.js';

const LONGEST_NAME = 200;

/** Takes a call, and answers a function that cancels it. */
export type Handler = (message: Uint8Array, answer: (outcome: Uint8Array) => void) => () => void;

type ToHost =
  | { readonly kind: 'call'; readonly call: number; readonly name: string }
  | { readonly kind: 'cancel'; readonly call: number };
type ToGuest = { readonly kind: 'done' | 'unknown'; readonly call: number };

interface Call {
  readonly id: number;
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly listener: Listener;
  link: Link<ToGuest, ToHost> | null;
}

/** The link to a name's node, or the calls that wait while it is looked for. */
interface Route {
  link: Link<ToGuest, ToHost> | null;
  readonly waiting: Set<Call>;
}

/** Any text is a valid token of a subject this way. */
function topicOf(name: string): string {
  if (name === '' || name.length > LONGEST_NAME) {
    throw new ClusterFault(`a published name must have from 1 to ${LONGEST_NAME} characters`);
  }
  return `actor.${Buffer.from(name).toString('base64url')}`;
}

export class Exchange {
  private readonly published = new Map<string, { handler: Handler; readonly endings: (() => void)[] }>();
  private readonly invite: (question: Msg) => unknown;
  private readonly routes = new Map<string, Route>();
  private readonly calls = new Map<number, Call>();
  private readonly guests = new Set<Link<ToHost, ToGuest>>();
  private lastId = 0;
  /** How many calls from other nodes are not yet answered. */
  serving = 0;

  constructor(private readonly station: Station) {
    this.invite = station.host((link: Link<ToHost, ToGuest>) => this.serve(link));
  }

  /** Throws a ClusterFault if a node has the name already. Two nodes that ask at the same instant may both pass. */
  async claim(name: string): Promise<void> {
    const answer = await this.station.ask(`skein.any.${topicOf(name)}`);
    if (typeof answer !== 'string' || this.published.has(name)) {
      throw new ClusterFault(`an actor is already published as '${name}'`);
    }
  }

  publish(name: string, handler: Handler): void {
    const { station } = this;
    const topic = topicOf(name);
    const endings = [station.listen(station.subject(topic), this.invite, 'actor'), station.tellRelease(topic)];
    this.published.set(name, { handler, endings });
  }

  /** Calls that have arrived are still answered. */
  withdraw(name: string): void {
    for (const end of this.published.get(name)?.endings ?? []) end();
    this.published.delete(name);
  }

  /** Every answer given so far has arrived, or never will. */
  get isFlushed(): boolean {
    return [...this.guests].every((link) => link.isFlushed);
  }

  /** Answers a function that cancels the call. */
  call(name: string, bytes: Uint8Array, listener: Listener): () => void {
    const topic = topicOf(name);
    const call: Call = { id: ++this.lastId, name, bytes, listener, link: null };
    let route = this.routes.get(name);
    if (route?.link?.isAlive) this.send(call, route.link);
    else {
      if (route?.link !== null) {
        route = { link: null, waiting: new Set() };
        this.routes.set(name, route);
        void this.find(name, topic, route);
      }
      route.waiting.add(call);
    }
    const { waiting } = route;
    return () => {
      if (waiting.delete(call)) listener.failed('the message was cancelled');
      else if (this.calls.has(call.id)) call.link?.send({ kind: 'cancel', call: call.id });
    };
  }

  private async find(name: string, topic: string, route: Route): Promise<void> {
    const link = await this.search(name, topic);
    if (typeof link === 'string') this.routes.delete(name);
    else route.link = link;
    const calls = [...route.waiting];
    route.waiting.clear();
    for (const call of calls) {
      if (typeof link === 'string') call.listener.failed(link);
      else this.send(call, link);
    }
  }

  /** Answers a link, or why there is none. */
  private async search(name: string, topic: string): Promise<Link<ToGuest, ToHost> | string> {
    const { station } = this;
    const { patience } = station.settings;
    const deadline = performance.now() + patience;
    do {
      const link = await station.findLink(station.subject(topic), (each: Link<ToGuest, ToHost>) => this.adopt(each));
      if (typeof link !== 'string' && link.isAlive) return link;
      if (link === 'nobody' && !station.isUnsettled) break;
      await new Promise((resolve) => setTimeout(resolve, patience / TICKS_OF_PATIENCE / 4));
    } while (performance.now() < deadline);
    if (!station.isConnected) return 'the NATS server is out of reach';
    const release = await station.otherRelease(topic);
    return release === null ? nobodyHas(name) : station.mismatch(`the actor '${name}' runs on`, release);
  }

  private send(call: Call, link: Link<ToGuest, ToHost>): void {
    call.link = link;
    this.calls.set(call.id, call);
    link.send({ kind: 'call', call: call.id, name: call.name }, call.bytes);
  }

  private adopt(link: Link<ToGuest, ToHost>): void {
    link.onMessage = (message, body) => {
      const call = this.calls.get(message.call);
      if (call?.link !== link) return;
      this.calls.delete(call.id);
      if (message.kind === 'done') return call.listener.done(body);
      if (this.routes.get(call.name)?.link === link) this.routes.delete(call.name);
      call.listener.failed(nobodyHas(call.name));
    };
    link.onDeath = (cause) => {
      for (const [name, route] of this.routes) if (route.link === link) this.routes.delete(name);
      for (const call of [...this.calls.values()].filter((each) => each.link === link)) {
        this.calls.delete(call.id);
        call.listener.failed(
          `the node of the actor '${call.name}' ${cause}; the message may or may not have been handled`,
        );
      }
    };
  }

  /** A message is handled even if its sender goes away, so the death of the link cancels nothing. */
  private serve(link: Link<ToHost, ToGuest>): void {
    const cancels = new Map<number, () => void>();
    this.guests.add(link);
    link.onDeath = () => this.guests.delete(link);
    link.onMessage = (message, body) => {
      const { call } = message;
      if (message.kind === 'cancel') return cancels.get(call)?.();
      const entry = this.published.get(message.name);
      if (entry === undefined) return link.send({ kind: 'unknown', call });
      let answered = false;
      this.serving++;
      const cancel = entry.handler(body, (outcome) => {
        answered = true;
        this.serving--;
        cancels.delete(call);
        link.send({ kind: 'done', call }, outcome);
      });
      if (!answered) cancels.set(call, cancel);
    };
  }
}

function nobodyHas(name: string): string {
  return `no actor is published as '${name}'`;
}
