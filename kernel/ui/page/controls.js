// Labels, buttons and fields, each a native control.

import { element, setAttribute, setText, UnlabelledWidget, Widget } from './widget.js';

export class Separator extends Widget {
  constructor(page, id) {
    super(page, id, element('hr'));
  }
}

export class Label extends Widget {
  constructor(page, id) {
    super(page, id, element('p', { className: 'label' }));
  }

  update(changed) {
    super.update(changed);
    setText(this.element, this.state.label);
    this.element.style.textAlign = this.state.adjust ?? '';
  }
}

export class Button extends Widget {
  constructor(page, id) {
    super(page, id, element('button', { type: 'button' }));
    this.element.addEventListener('click', () => this.send('press'));
  }

  update(changed) {
    super.update(changed);
    setText(this.element, this.state.label);
    this.element.classList.toggle('default', this.state.default);
  }
}

export class CheckBox extends Widget {
  constructor(page, id, type = 'checkbox') {
    const [input, text] = [element('input', { type }), element('span')];
    super(page, id, element('label', { className: 'choice' }, input, text), input);
    this.text = text;
    input.addEventListener('change', () => this.send('set', input.checked));
  }

  update(changed) {
    super.update(changed);
    setText(this.text, this.state.label);
    this.control.checked = this.state.on;
  }
}

export class RadioButton extends CheckBox {
  constructor(page, id) {
    super(page, id, 'radio');
  }

  update(changed) {
    setAttribute(this.control, 'name', this.state.group);
    super.update(changed);
  }
}

export class PopUp extends UnlabelledWidget {
  constructor(page, id) {
    super(page, id, element('select'));
    this.element.addEventListener('change', () => this.send('click', Number(this.element.value), false, false));
  }

  update(changed) {
    super.update(changed);
    const { rows, label } = this.state;
    const options = rows.map(([index, cells, marks]) =>
      setText(element('option', { value: index, disabled: marks.includes('disabled') }), cells[0] ?? ''),
    );
    const prompt = element('option', { value: 0, textContent: label ?? '', disabled: true, hidden: true });
    const wanted = [prompt, ...options];
    // Replacing the options would close the list while the user is choosing.
    const isSame = (option, index) => option.isEqualNode(this.element.options[index] ?? null);
    if (wanted.length !== this.element.length || !wanted.every(isSame)) this.element.replaceChildren(...wanted);
    this.element.value = rows.find(([, , marks]) => marks.includes('selected'))?.[0] ?? 0;
  }
}

const FIELD_KEYS = {
  Enter: 'Return',
  ArrowUp: 'CursorUp',
  ArrowDown: 'CursorDown',
  PageUp: 'Previous',
  PageDown: 'Next',
};

export class Field extends UnlabelledWidget {
  constructor(page, id, input = element('input', { autocomplete: 'off', spellcheck: false })) {
    const suggestions = element('datalist', { id: `suggestions-${id}` });
    super(page, id, element('div', { className: 'field' }, input, suggestions), input);
    this.suggestions = suggestions;
    input.addEventListener('input', () => this.typed());
    input.addEventListener('blur', () => this.send('leave'));
    input.addEventListener('keydown', (event) => this.pressed(event));
  }

  /** `maxlength` would count UTF-16 units, not characters. */
  typed() {
    const { control, state } = this;
    const characters = [...control.value];
    const excess = characters.length - (state.maxChars ?? Infinity);
    if (excess > 0) {
      const cursor = Math.max(excess, [...control.value.slice(0, control.selectionEnd)].length);
      const head = characters.slice(0, cursor - excess).join('');
      control.value = head + characters.slice(cursor).join('');
      control.setSelectionRange(head.length, head.length);
    }
    this.send('input', control.value);
  }

  pressed(event) {
    if (event.isComposing) return;
    if (event.key === 'Tab' && !event.shiftKey) {
      // A second Tab in a row moves on, so that the keyboard is never trapped in a field that completes.
      const isRepeat = this.state.keepsTab && this.tabbedAt === this.control.value;
      this.tabbedAt = isRepeat ? null : this.control.value;
      if (this.state.keepsTab && !isRepeat) event.preventDefault();
      if (!isRepeat) this.send('key', 'Tab');
    } else if (Object.hasOwn(FIELD_KEYS, event.key) && this.leavesBy(event.key)) {
      event.preventDefault();
      this.send('key', FIELD_KEYS[event.key]);
    }
  }

  leavesBy(key) {
    return key === 'Enter' || this.state.suggestions.length === 0;
  }

  update(changed) {
    super.update(changed);
    const { control, state } = this;
    setAttribute(control, 'type', control.matches('input') && (state.password ? 'password' : 'text'));
    setAttribute(control, 'placeholder', state.placeholder);
    setAttribute(control, 'list', state.suggestions.length > 0 && this.suggestions.id);
    control.readOnly = state.readOnly === true;
    if ('suggestions' in changed) {
      this.suggestions.replaceChildren(...state.suggestions.map((value) => element('option', { value })));
    }
    if ('version' in changed && state.editor !== this.page.id) this.showText();
  }

  showText() {
    const { control, state } = this;
    const offsetOf = (count) => [...state.text].slice(0, count).join('').length;
    const cursor = { beginOfLine: 0, keep: control.selectionStart }[state.cursor] ?? state.text.length;
    if (control.value !== state.text) {
      control.value = state.text;
      control.setSelectionRange(cursor, cursor);
    }
    if (state.selection !== null) control.setSelectionRange(...state.selection.map(offsetOf));
  }
}

export class TextBox extends Field {
  constructor(page, id) {
    super(page, id, element('textarea', { spellcheck: false }));
    this.element.classList.add('grows');
  }

  leavesBy() {
    return false;
  }

  update(changed) {
    super.update(changed);
    this.control.rows = this.state.lines;
  }
}
