// What all widgets share: their state, the way back to their view, and the translation of its geometry into CSS.

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Moves only the elements that are out of place, so that the others keep their focus and scroll position. */
export function setChildren(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  children.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
}

export function setAttribute(target, name, value) {
  if (value === null || value === undefined || value === false) target.removeAttribute(name);
  else if (target.getAttribute(name) !== String(value)) target.setAttribute(name, value);
}

const EMPHASES = new Set(['bold', 'italic', 'underline', 'strikeout']);

function emphasised([textContent, styles]) {
  const span = element('span', { textContent, className: styles.filter((style) => EMPHASES.has(style)).join(' ') });
  span.style.color = colourOf(styles.find((style) => /^[0-9a-f]{6}$/.test(style)));
  return span;
}

function colourOf(digits) {
  return digits ? `#${digits}` : '';
}

/** `text` is a string, or runs of `[string, styles]`. */
export function setText(target, text) {
  if (Array.isArray(text)) target.replaceChildren(...text.map(emphasised));
  else if (target.textContent !== text || target.firstElementChild !== null) target.textContent = text;
  return target;
}

const ACROSS = { start: 'left', end: 'right', size: 'width', Size: 'Width', Start: 'Left', End: 'Right' };
const DOWN = { start: 'top', end: 'bottom', size: 'height', Size: 'Height', Start: 'Top', End: 'Bottom' };

/** `measures` maps names to `[share, pixels]`. A size in pixels is a minimum where the contents might be cut off. */
function place(style, measures, axis) {
  const [startShare, startPixels] = measures.get(axis.start) ?? [0, 0];
  const [before, after] = [axis.start, axis.end].map((side) => measures.get(`${side}Inset`)?.[1] ?? 0);
  const end = measures.get(axis.end);
  const size = end ? [end[0] - startShare, end[1] - startPixels] : measures.get(axis.size);
  const length = size ? `calc(${size[0] * 100}% + ${size[1] - before - after}px)` : '';
  const isMinimum = axis === DOWN && size?.[0] === 0;
  const limit = (name) => (measures.has(name) ? `${measures.get(name)[1]}px` : '');
  style[axis.start] = startShare ? `${startShare * 100}%` : '';
  style[`margin${axis.Start}`] = startPixels + before ? `${startPixels + before}px` : '';
  style[`margin${axis.End}`] = after > 0 ? `${after}px` : '';
  style[axis.size] = isMinimum ? '' : length;
  style[`min${axis.Size}`] = isMinimum ? `${Math.max(0, size[1] - before - after)}px` : limit(`min${axis.Size}`);
  style[`max${axis.Size}`] = limit(`max${axis.Size}`);
}

export class Widget {
  state = {};

  /** `control` is the part that takes the focus. */
  constructor(page, id, outer, control = outer) {
    this.page = page;
    this.id = id;
    this.element = outer;
    this.control = control;
    outer.classList.add('view');
  }

  send(event, ...args) {
    this.page.send(this.id, event, ...args);
  }

  /** `changed` holds the properties of `state` that are new. */
  update(changed) {
    const { visible, enabled, help, colours, geometry } = this.state;
    this.element.hidden = !visible;
    this.setEnabled(enabled);
    if ('help' in changed) this.setHelp(help);
    if ('colours' in changed) [this.control.style.color, this.control.style.background] = colours.map(colourOf);
    if (!('geometry' in changed)) return;
    const measures = new Map(geometry.map(([name, ...amount]) => [name, amount]));
    place(this.element.style, measures, ACROSS);
    place(this.element.style, measures, DOWN);
    this.element.classList.toggle('has-width', this.element.style.width !== '');
    this.element.classList.toggle('fills', this.element.style.height !== '');
  }

  setEnabled(enabled) {
    if ('disabled' in this.control) this.control.disabled = !enabled;
    else setAttribute(this.control, 'aria-disabled', !enabled);
  }

  setHelp(help) {
    setAttribute(this.control, 'title', help);
  }

  /** Called once the element is in the document. */
  settle(changed) {
    if (changed.focus > 0) this.control.focus();
  }

  remove() {
    this.element.remove();
  }
}

/** A control that has no visible label of its own is named by its help text. */
export class UnlabelledWidget extends Widget {
  setHelp(help) {
    setAttribute(this.control, 'aria-label', help);
  }
}
