// Charts of the recent past, in SVG that stretches to its box. Their text is HTML beside it, so it does not.

import { element, setText, Widget } from './widget.js';

const COLOURS = 6;

function svg(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function canvas(width, height, shapes) {
  return svg('svg', { viewBox: `0 0 ${width} ${height}`, preserveAspectRatio: 'none', 'aria-hidden': true }, ...shapes);
}

function format(value) {
  return Number(value).toLocaleString(
    'en',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 2 },
  );
}

/** 1, 2 or 5 times a power of ten. */
function roundUp(value) {
  if (!(value > 0)) return 1;
  const power = 10 ** Math.floor(Math.log10(value));
  return power * [1, 2, 5, 10].find((step) => step * power >= value);
}

class Figure extends Widget {
  constructor(page, id, className) {
    const [title, caption, plot] = [element('strong'), element('small'), element('div', { className })];
    super(page, id, element('figure', {}, element('figcaption', {}, title, caption), plot));
    Object.assign(this, { title, caption, plot });
  }

  update(changed) {
    super.update(changed);
    setText(this.title, this.state.label);
    setText(this.caption, this.state.caption ?? '');
    this.plot.replaceChildren(...this.draw(this.state.series));
  }
}

export class Chart extends Figure {
  constructor(page, id) {
    super(page, id, 'chart');
  }

  draw(series) {
    const unit = this.state.unit ? ` ${this.state.unit}` : '';
    const top = roundUp(series.flatMap(([, values]) => values).reduce((a, b) => Math.max(a, b), 0));
    const width = Math.max(1, ...series.map(([, values]) => values.length - 1));
    const lines = series.map(([, values], line) => {
      const points = values.map((value, index) => `${width - values.length + 1 + index},${100 - (value / top) * 100}`);
      return svg('polyline', { points: points.join(' '), class: `colour-${line % COLOURS}` });
    });
    const keys = series.map(([name, values], line) =>
      element(
        'span',
        {},
        element('i', { className: `colour-${line % COLOURS}` }),
        `${name} `,
        element('b', { textContent: format(values.at(-1) ?? 0) + unit }),
      ),
    );
    return [
      element('small', { className: 'scale', textContent: format(top) + unit }),
      canvas(width, 100, lines),
      element('div', { className: 'keys' }, ...keys),
    ];
  }
}

export class Timeline extends Figure {
  constructor(page, id) {
    super(page, id, 'timeline');
  }

  draw(series) {
    return series.flatMap(([name, values], lane) => {
      const cells = values.flatMap((share, x) =>
        share > 0 ? svg('rect', { x, width: 1, height: 1, opacity: 0.2 + 0.8 * Math.min(1, share) }) : [],
      );
      const strip = canvas(Math.max(1, values.length), 1, cells);
      strip.classList.add(`colour-${lane % COLOURS}`);
      return [element('span', { textContent: name }), strip];
    });
  }
}
