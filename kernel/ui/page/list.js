// A list of any length. The page tells the view which rows are in sight and gets only those, with a margin; a spacer
// gives the scroll bar the full height. A row's element is touched only when its own contents change.

import { element, setAttribute, setChildren, setText, UnlabelledWidget } from './widget.js';

const ROW_HEIGHT = 26;
/** Browsers limit the height of an element. A longer list scrolls in proportion. */
const TALLEST = 8_000_000;
const POINTING_MS = 500;
const DEFAULT_LINES = 5;
const MOVES = new Set(['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', 'Home', 'End', 'Enter']);

export class List extends UnlabelledWidget {
  /** By index: the element, and what it shows as JSON. */
  rows = new Map();

  constructor(page, id) {
    const head = element('div', { className: 'head', ariaHidden: true });
    const sheet = element('div', { className: 'sheet', role: 'presentation' });
    const spacer = element('div', { className: 'spacer', role: 'presentation' }, sheet);
    const port = element('div', { className: 'port', tabIndex: 0 }, spacer);
    const frame = element('div', { className: 'frame' }, port);
    super(page, id, element('div', { className: 'list grows' }, head, frame), port);
    Object.assign(this, { head, sheet, spacer, frame });
    this.resizing = new ResizeObserver(() => this.scrolled());
    this.resizing.observe(port);
    port.addEventListener('scroll', () => this.scrolled());
    port.addEventListener('click', (event) => this.clicked(event));
    port.addEventListener('pointermove', (event) => this.pointed(event));
    port.addEventListener('keydown', (event) => this.pressed(event));
  }

  /** Pixels of the list for each pixel of scrolling. */
  get scale() {
    const { scrollHeight, clientHeight } = this.control;
    return Math.max(1, (this.state.count * ROW_HEIGHT - clientHeight) / Math.max(1, scrollHeight - clientHeight));
  }

  scrolled() {
    const { scrollTop, clientHeight } = this.control;
    const top = scrollTop * this.scale;
    this.offset = scrollTop - top;
    this.placeRows();
    const first = Math.floor(top / ROW_HEIGHT) + 1;
    const count = Math.max(1, Math.ceil((top + clientHeight) / ROW_HEIGHT) - first + 1);
    if (this.reported === `${first} ${count}`) return;
    this.reported = `${first} ${count}`;
    this.send('viewport', first, count);
  }

  placeRows() {
    for (const [index, { node }] of this.rows) node.style.top = `${(index - 1) * ROW_HEIGHT + (this.offset ?? 0)}px`;
  }

  /** Lets a list that reorders itself hold still while the user takes aim. */
  pointed({ timeStamp }) {
    if (!this.state.selects || timeStamp - this.pointedAt < POINTING_MS) return;
    this.pointedAt = timeStamp;
    this.send('point');
  }

  clicked({ target, detail, shiftKey, ctrlKey, metaKey }) {
    const index = Number(target.closest('.item')?.ariaPosInSet ?? 0);
    if (index === 0 || !this.state.selects) return;
    if (detail === 2 && index === this.lastClicked) this.send('doubleClick', index);
    else this.send('click', index, shiftKey, ctrlKey || metaKey);
    this.lastClicked = index;
  }

  pressed(event) {
    const { key, shiftKey, altKey } = event;
    const control = event.ctrlKey || event.metaKey;
    const isCharacter = [...key].length === 1 && (!control || key === 'a' || key === ' ');
    if (!this.state.selects || altKey || !(MOVES.has(key) || isCharacter)) return;
    event.preventDefault();
    this.send('key', key, shiftKey, control);
  }

  update(changed) {
    super.update(changed);
    const { control, state } = this;
    control.role = state.selects ? 'listbox' : 'list';
    setAttribute(control, 'aria-multiselectable', state.multiple);
    this.element.classList.toggle('strikes', state.strikes === true);
    this.frame.style.minHeight = `${(state.lines ?? DEFAULT_LINES) * ROW_HEIGHT}px`;
    this.spacer.style.height = `${Math.min(state.count * ROW_HEIGHT, TALLEST)}px`;
    if ('columns' in changed) this.showColumns(state.columns ?? []);
    this.showRows();
    setAttribute(control, 'aria-activedescendant', this.rows.get(state.cursor)?.node.id);
  }

  showColumns(columns) {
    const widths = columns.map(([, share]) => `minmax(0, ${Math.abs(share)}fr)`);
    this.element.style.setProperty('--columns', widths.join(' ') || 'minmax(0, 1fr)');
    this.head.hidden = columns.length === 0;
    this.head.replaceChildren(...this.cellsFor(columns.map(([title]) => title)));
  }

  cellsFor(texts) {
    const isNumeric = (column) => this.state.columns?.[column]?.[1] < 0;
    return texts.map((text, column) => setText(element('span', { className: isNumeric(column) ? 'end' : '' }), text));
  }

  showRows() {
    const { rows, count, cursor, selects } = this.state;
    const old = this.rows;
    this.rows = new Map();
    for (const [index, cells, marks] of rows.toSorted(([a], [b]) => a - b)) {
      const row = old.get(index) ?? { node: this.newRow(index), shows: '' };
      const shows = JSON.stringify(cells);
      if (row.shows !== shows) row.node.replaceChildren(...this.cellsFor(cells));
      row.shows = shows;
      setAttribute(row.node, 'class', ['item', ...marks, ...(index === cursor ? ['cursor'] : [])].join(' '));
      setAttribute(row.node, 'aria-setsize', count);
      setAttribute(row.node, 'aria-selected', selects && String(marks.includes('selected')));
      setAttribute(row.node, 'aria-disabled', marks.includes('disabled'));
      this.rows.set(index, row);
    }
    setChildren(
      this.sheet,
      [...this.rows.values()].map(({ node }) => node),
    );
  }

  newRow(index) {
    const role = this.state.selects ? 'option' : 'listitem';
    return element('div', { id: `row-${this.id}-${index}`, role, ariaPosInSet: index });
  }

  settle(changed) {
    super.settle(changed);
    if (changed.scroll) this.reveal(...changed.scroll);
    this.scrolled();
  }

  reveal(how, index) {
    const { control, scale } = this;
    const atTop = (index - 1) * ROW_HEIGHT;
    const atBottom = index * ROW_HEIGHT - control.clientHeight;
    const top = how === 'top' ? atTop : Math.min(atTop, Math.max(atBottom, control.scrollTop * scale));
    control.scrollTop = top / scale;
  }

  remove() {
    super.remove();
    this.resizing.disconnect();
  }
}
