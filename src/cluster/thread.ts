// One thread of a worker node. It runs one job at a time, each in the machine that holds its program.

import type { MessagePort } from 'node:worker_threads';
import type { Output } from '../runtime/output.js';
import { ByteReader } from '../serializer/bytes.js';
import { writeFault } from './outcome.js';
import { Workplace } from './workplace.js';

/** The least recently used goes first, unless it has published actors. */
const MOST_WORKPLACES = 8;
const OUTPUT_BUFFER = 1 << 14;

export type Order =
  | { readonly kind: 'configure'; readonly options: Record<string, unknown> }
  /** With no program, it is that of the last job. */
  | { readonly kind: 'run'; readonly program: Uint8Array | null; readonly job: Uint8Array }
  | { readonly kind: 'cancel' }
  | { readonly kind: 'close' };

export type Report =
  | { readonly kind: 'ready' }
  | { readonly kind: 'output'; readonly text: string; readonly isError: boolean; readonly isOfJob: boolean }
  | { readonly kind: 'done'; readonly outcome: Uint8Array };

class Thread {
  private options: Record<string, unknown> = {};
  private program: Uint8Array = new Uint8Array(0);
  private readonly workplaces = new Map<string, Workplace>();
  private running: { readonly lineage: string; readonly controller: AbortController } | null = null;

  constructor(
    private readonly port: MessagePort,
    private readonly end: () => void,
  ) {
    port.on('message', (order: Order) => this.obey(order));
    this.report({ kind: 'ready' });
  }

  private obey(order: Order): void {
    if (order.kind === 'configure') this.options = order.options;
    else if (order.kind === 'cancel') this.running?.controller.abort();
    else if (order.kind === 'close') void this.close();
    else {
      this.program = order.program ?? this.program;
      void this.run(order.job)
        .catch(writeFault)
        .then((outcome) => {
          this.running = null;
          // A view would take the whole of its buffer along.
          this.report({ kind: 'done', outcome: new Uint8Array(outcome) });
        });
    }
  }

  private async run(job: Uint8Array): Promise<Uint8Array> {
    const input = new ByteReader(job);
    const lineage = input.text();
    const dialect = input.text() || undefined;
    const controller = new AbortController();
    this.running = { lineage, controller };
    let workplace = this.workplaces.get(lineage);
    if (workplace === undefined || workplace.hasEnded) {
      this.makeRoom();
      workplace = await Workplace.open({ ...this.options, dialect }, this.outputFor(lineage));
    }
    this.workplaces.delete(lineage);
    this.workplaces.set(lineage, workplace);
    return workplace.run(this.program, input, controller.signal);
  }

  private makeRoom(): void {
    const idle = [...this.workplaces].filter(([, workplace]) => !workplace.isInUse);
    for (const [lineage, workplace] of idle.slice(0, 1 - MOST_WORKPLACES)) {
      this.workplaces.delete(lineage);
      void workplace.close();
    }
  }

  /** What a machine prints goes to its caller while a job of that caller runs, and otherwise stays on this node. */
  private outputFor(lineage: string): Output {
    let buffer = '';
    const send = (text: string, isError: boolean): void => {
      if (text !== '') this.report({ kind: 'output', text, isError, isOfJob: this.running?.lineage === lineage });
    };
    const flush = (): void => {
      send(buffer, false);
      buffer = '';
    };
    return {
      flush,
      write(text) {
        buffer += text;
        if (buffer.length >= OUTPUT_BUFFER) flush();
      },
      writeError(text) {
        flush();
        send(text, true);
      },
    };
  }

  private async close(): Promise<void> {
    await Promise.all(
      [...this.workplaces.values()].map((workplace) => workplace.drain().then(() => workplace.close())),
    );
    this.port.close();
    this.end();
  }

  private report(report: Report): void {
    this.port.postMessage(report);
  }
}

/** The pool's task, which lasts as long as the thread. */
export default function serve(port: MessagePort): Promise<void> {
  return new Promise((resolve) => new Thread(port, resolve));
}
