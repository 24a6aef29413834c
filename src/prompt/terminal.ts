// The prompt's side of standard input and output. A terminal is in raw mode only while a line is being edited; while
// code runs it is as the shell left it, so that Ctrl-C is a signal and the code may read it or start an editor.

import type * as Readline from 'node:readline';
import { LineOutput } from '../cli/line-output.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import { HISTORY_SIZE, History } from './history.js';

/** Ctrl-C at the prompt. */
export const CANCELLED = Symbol('cancelled');

/** Null at the end of input. */
type Input = string | typeof CANCELLED | null;

/** Also the machine's output: what other processes print appears above the line that is being edited. */
export class Terminal extends LineOutput {
  readonly isInteractive = process.stdin.isTTY === true && process.stdout.isTTY === true;
  complete: (line: string) => [string[], string] = (line) => [[], line];
  private readonly readline = lazyRequire<typeof Readline>('node:readline');
  private editor: Readline.Interface | null = null;
  /** What has been typed or pasted ahead. */
  private readonly inputs: Input[] = [];
  private reader: ((input: Input) => void) | null = null;
  private isLent = false;
  private isClosed = false;
  private isLineHidden = false;

  readLine(prompt: string): Promise<Input> {
    if (this.isInteractive) this.endLine();
    this.isLent = false;
    return new Promise((resolve) => this.ask(prompt, resolve));
  }

  /** Gives the running code the next line, unless the prompt is waiting for one or comes to before it is typed. */
  lendLine(receive: (line: string | null) => void): void {
    if (this.reader !== null) return;
    this.isLent = true;
    // The question that the code has printed becomes the prompt, so that editing redraws it.
    this.ask(this.isInteractive ? this.takeUnfinishedLine() : '', (input) => {
      if (input !== CANCELLED) receive(input);
    });
  }

  close(): void {
    this.flush();
    this.editor?.close();
  }

  override write(text: string): void {
    if (text !== '') this.hideLine();
    super.write(text);
  }

  override writeError(text: string): void {
    // On a terminal both streams are the screen, so one buffer keeps them in order.
    if (!this.isInteractive || !process.stderr.isTTY) super.writeError(text);
    else if (text !== '') {
      this.endLine();
      this.write(text);
      this.flush();
    }
  }

  override flush(): void {
    if (this.isLineHidden) this.endLine();
    super.flush();
    if (!this.isLineHidden) return;
    this.isLineHidden = false;
    // Readline starts to redraw from the row that it believes the line to begin on.
    process.stdout.write('\n'.repeat(this.editor?.getCursorPos().rows ?? 0));
    this.editor?.prompt(true);
  }

  private ask(prompt: string, reader: (input: Input) => void): void {
    this.flush();
    if (this.inputs.length > 0 || this.isClosed) {
      reader(this.inputs.shift() ?? null);
      return;
    }
    this.editor ??= this.open();
    this.reader = reader;
    if (this.isInteractive) {
      process.stdin.setRawMode(true);
      this.editor.setPrompt(prompt);
      this.editor.prompt(true);
    } else this.editor.resume();
  }

  private hideLine(): void {
    if (!this.isInteractive || this.reader === null || this.isLineHidden) return;
    const { rows, cols } = (this.editor as Readline.Interface).getCursorPos();
    this.readline.moveCursor(process.stdout, -cols, -rows);
    this.readline.clearScreenDown(process.stdout);
    this.isLineHidden = true;
  }

  private open(): Readline.Interface {
    const history = this.isInteractive ? new History() : null;
    const editor = this.readline.createInterface({
      input: process.stdin,
      output: this.isInteractive ? process.stdout : undefined,
      terminal: this.isInteractive,
      crlfDelay: Number.POSITIVE_INFINITY,
      completer: this.isInteractive ? (line: string) => this.complete(line) : undefined,
      history: history?.load(),
      historySize: HISTORY_SIZE,
    });
    // Readline turns completion off during a paste, and in that mode Node 20 appends text wherever the cursor is.
    process.stdin.prependListener('keypress', (text) => {
      if (text !== '\t') Object.assign(editor, { isCompletionEnabled: true });
    });
    editor.on('line', (line) => {
      if (!this.isLent) history?.add(line);
      this.deliver(line);
    });
    editor.on('SIGINT', () => {
      editor.write(null, { ctrl: true, name: 'e' });
      process.stdout.write('^C\n');
      editor.setPrompt('');
      editor.write(null, { ctrl: true, name: 'u' });
      const wasLent = this.isLent;
      this.deliver(CANCELLED);
      if (wasLent) process.emit('SIGINT');
    });
    editor.on('close', () => {
      this.isClosed = true;
      if (this.isInteractive && this.reader !== null) process.stdout.write('\n');
      this.deliver(null);
    });
    return editor;
  }

  private deliver(input: Input): void {
    const { reader } = this;
    this.reader = null;
    if (reader === null) {
      this.inputs.push(input);
      return;
    }
    if (!this.isClosed) this.editor?.pause();
    if (this.isInteractive) process.stdin.setRawMode(false);
    reader(input);
  }
}
