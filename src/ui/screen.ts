// Joins the scene to the pages and to the one Smalltalk process that serves them. That process takes events from here:
// what a user did, or nil when it is time to describe the views that have changed. Changes are gathered for a frame, and
// while no page is connected nothing is described at all.

import type { WebSocket } from 'ws';
import type { Waiter } from '../processes/outside-wait.js';
import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Answer, StObject, Value } from '../runtime/values.js';
import { PageServer } from './page-server.js';
import { Scene, type Update } from './scene.js';

const FRAME_MS = 16;
const MOST_EVENTS = 10_000;
const MOST_ARGUMENTS = 4;
/** A page that has this many bytes waiting for it has stopped reading. */
const MOST_UNSENT = 64 * 1024 * 1024;

export class Screen {
  readonly scene = new Scene();
  readonly pages = new Map<number, WebSocket>();
  /** Whether a process has been started to serve the screen. */
  isClaimed = false;
  private readonly processes: Processes;
  private address: Promise<string> | null = null;
  private readonly events: Value[] = [];
  private waiter: Waiter | null = null;
  private readonly releases = new Map<StObject, () => void>();
  private lastPage = 0;
  private paintIsDue = false;
  private paintedAt = 0;
  /** A view that changes while the frame is painted waits for the next, so that painting always ends. */
  private changedMeanwhile: Set<StObject> | null = null;

  constructor(private readonly vm: Machine) {
    this.processes = vm.service(Processes);
  }

  /** Starts the server, the first time. */
  listen(port: number, announcement: string): Promise<string> {
    this.address ??= this.start(port, announcement).catch((error: NodeJS.ErrnoException) => {
      this.address = null;
      const cause = error.code === 'EADDRINUSE' ? 'it is in use' : error.message;
      throw new SmalltalkError(`cannot serve the page on port ${port}: ${cause}`);
    });
    return this.address;
  }

  open(window: StObject, keepsAlive: boolean): void {
    this.scene.addWindow(window);
    if (keepsAlive && !this.releases.has(window)) this.releases.set(window, this.processes.scheduler.loop.hold());
    this.requestPaint();
  }

  close(window: StObject): void {
    this.scene.removeWindow(window);
    this.releases.get(window)?.();
    this.releases.delete(window);
    if (this.changedMeanwhile === null) this.publish();
  }

  invalidate(view: StObject): void {
    if (this.changedMeanwhile !== null) this.changedMeanwhile.add(view);
    else if (this.scene.invalidate(view)) this.requestPaint();
  }

  /** For a primitive to answer. */
  nextEvent(): Answer {
    if (this.events.length > 0) return this.events.shift() as Value;
    const begin = (waiter: Waiter): void => {
      this.waiter = waiter;
    };
    return this.processes.waitFor('a page', begin, { external: false });
  }

  /** The next view of this frame. After the last, the frame goes to the pages. */
  nextToPaint(): StObject | null {
    this.changedMeanwhile ??= new Set();
    const view = this.scene.takeStale();
    if (view !== undefined) return view;
    const changed = this.changedMeanwhile;
    this.changedMeanwhile = null;
    this.paintIsDue = false;
    this.paintedAt = performance.now();
    this.publish();
    for (const each of changed) this.invalidate(each);
    return null;
  }

  private async start(port: number, announcement: string): Promise<string> {
    const server = new PageServer((socket) => this.connect(socket));
    const address = await server.listen(port);
    this.processes.program.endListeners.push(() => server.close());
    this.vm.output.writeError(`${announcement} ${address}\n`);
    return address;
  }

  private connect(socket: WebSocket): void {
    const page = ++this.lastPage;
    this.pages.set(page, socket);
    socket.on('message', (data) => this.receive(page, data.toString()));
    socket.on('close', () => this.pages.delete(page));
    socket.on('error', () => socket.terminate());
    this.send(page, socket, this.scene.everything());
    this.requestPaint();
  }

  /** Anything but a well-formed event for a view on show is ignored: the view may just have gone. */
  private receive(page: number, text: string): void {
    const { vm } = this;
    const { view: id, event, args } = parse(text);
    const view = typeof id === 'number' ? this.scene.viewWithId(id) : undefined;
    if (view === undefined || typeof event !== 'string' || !/^\w{1,30}$/.test(event)) return;
    if (!Array.isArray(args) || args.length > MOST_ARGUMENTS || this.events.length >= MOST_EVENTS) return;
    const values = args.map((each): Value => {
      if (typeof each === 'string') return vm.newString(each);
      return Number.isSafeInteger(each) ? each + 0 : each === true;
    });
    this.post(vm.newArray([view, vm.symbol(event), vm.newArray(values), page]));
  }

  private post(event: Value): void {
    const { waiter } = this;
    this.waiter = null;
    if (!waiter?.resolve(event)) this.events.push(event);
  }

  private requestPaint(): void {
    if (this.paintIsDue || this.pages.size === 0) return;
    this.paintIsDue = true;
    setTimeout(() => this.post(null), Math.max(1, this.paintedAt + FRAME_MS - performance.now())).unref();
  }

  private publish(): void {
    const update = this.scene.takeUpdate();
    for (const [page, socket] of this.pages) this.send(page, socket, update);
  }

  private send(page: number, socket: WebSocket, update: Update): void {
    if (socket.bufferedAmount > MOST_UNSENT) socket.terminate();
    else socket.send(JSON.stringify({ page, ...update }));
  }
}

function parse(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}
