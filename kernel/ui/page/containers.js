// The widgets that hold others. The browser does the layout: panels are flex boxes, and views with an origin share one
// grid cell, in which they are shifted to their place.

import { element, setAttribute, setChildren, setText, Widget } from './widget.js';

const CONTROLS = ':is(input, select, textarea, [role=listbox]):not(:disabled, [aria-disabled])';

class Container extends Widget {
  constructor(page, id, outer, body = outer) {
    super(page, id, outer);
    this.body = body;
    body.classList.add('holder');
  }

  update(changed) {
    super.update(changed);
    this.body.classList.toggle('placed', this.state.placed);
    const children = this.state.children.map((id) => this.page.widgets.get(id)?.element);
    setChildren(
      this.body,
      children.filter((child) => child !== undefined),
    );
  }

  setEnabled(enabled) {
    this.body.inert = !enabled;
  }
}

export class Plain extends Container {
  constructor(page, id) {
    super(page, id, element('div'));
  }
}

export class Scroller extends Container {
  constructor(page, id) {
    super(page, id, element('div', { className: 'scroller' }));
  }
}

export class Frame extends Container {
  constructor(page, id) {
    const [legend, body] = [element('legend'), element('div')];
    super(page, id, element('fieldset', {}, legend, body), body);
    this.legend = legend;
  }

  update(changed) {
    super.update(changed);
    setText(this.legend, this.state.label);
  }
}

const ALIGNMENTS = [
  [/^(left|top)/, 'flex-start', 'flex-start'],
  [/^(right|bottom)/, 'flex-end', 'flex-end'],
  [/^center/, 'center', 'center'],
  [/^spread/, 'space-evenly', 'center'],
  [/^fit/, 'flex-start', 'stretch'],
];

class Panel extends Container {
  constructor(page, id, className) {
    super(page, id, element('div', { className }));
  }

  align(along, across) {
    const alignmentOf = (name) => ALIGNMENTS.find(([pattern]) => pattern.test(name ?? '')) ?? [null, '', ''];
    this.element.style.justifyContent = alignmentOf(along)[1];
    this.element.style.alignItems = alignmentOf(across)[2];
    this.element.classList.toggle('fit', /^fit/.test(along));
  }
}

export class Row extends Panel {
  constructor(page, id, className = 'row') {
    super(page, id, className);
  }

  update(changed) {
    super.update(changed);
    this.align(this.state.horizontal, this.state.vertical);
  }
}

export class Flow extends Row {
  constructor(page, id) {
    super(page, id, 'row flow');
  }
}

export class Column extends Panel {
  constructor(page, id) {
    super(page, id, 'column');
  }

  update(changed) {
    super.update(changed);
    this.align(this.state.vertical, this.state.horizontal);
  }
}

export class Window extends Container {
  constructor(page, id) {
    const title = element('h1', { id: `title-${id}` });
    const close = element('button', { type: 'button', className: 'close', ariaLabel: 'Close', textContent: '×' });
    const body = element('div', { className: 'body' });
    super(page, id, element('section', { className: 'window' }, element('header', {}, title, close), body), body);
    Object.assign(this, { title, close });
    this.element.setAttribute('aria-labelledby', title.id);
    close.addEventListener('click', () => this.send('close'));
    this.element.addEventListener('focusin', ({ target }) => {
      this.lastFocus = target;
    });
    this.element.addEventListener('keydown', (event) => this.pressed(event));
  }

  get isDialog() {
    return this.state.dialog === true;
  }

  pressed({ key, target, defaultPrevented, isComposing }) {
    if (defaultPrevented || isComposing) return;
    if (key === 'Escape') this.send('escape');
    if (key === 'Enter' && !target.matches('button, textarea, select')) this.send('return');
  }

  update(changed) {
    super.update(changed);
    setText(this.title, this.state.label);
    this.close.style.visibility = this.state.closable ? '' : 'hidden';
    setAttribute(this.element, 'role', this.isDialog && 'dialog');
    this.element.classList.toggle('fixed', this.state.fixed);
    // The extent that a program gives is for its contents, in a smaller font than the page's.
    const { style } = this.element;
    if (!('geometry' in changed) || !this.state.geometry.some(([name, share]) => name === 'width' && share === 0))
      return;
    [style.minWidth, style.width] = [`min(100%, ${style.width})`, ''];
  }

  settle(changed) {
    if ('kind' in changed && !this.element.contains(document.activeElement)) {
      this.formerFocus = document.activeElement;
      const first = [CONTROLS, '.default', 'button'].map((each) => this.body.querySelector(each)).find(Boolean);
      if (this.isDialog || document.activeElement === document.body) first?.focus({ preventScroll: true });
    }
    this.element.inert = this.state.blocked;
    if (changed.blocked === false) this.lastFocus?.focus();
  }

  remove() {
    const hadFocus = this.element.contains(document.activeElement);
    super.remove();
    if (hadFocus) this.formerFocus?.focus();
  }
}
