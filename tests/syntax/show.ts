// Syntax trees as fully parenthesized source, which parses to the same tree again.

const quoted = (text) => `'${text.replaceAll("'", "''")}'`;

function showLiteral({ type, value }) {
  if (type === 'array') return `#(${value.map(showLiteral).join(' ')})`;
  if (type === 'bytes') return `#[${value.join(' ')}]`;
  if (type === 'character') return `$${String.fromCodePoint(value)}`;
  if (type === 'string') return quoted(value);
  if (type === 'symbol') return `#${quoted(value)}`;
  if (type === 'float') return value.toExponential();
  return type === 'nil' ? 'nil' : String(value);
}

const operand = (node) => (node.kind === 'assignment' ? `(${show(node)})` : show(node));

function showMessage({ selector, args }) {
  if (args.length === 0) return selector;
  const words = selector.match(/[^:]+:/g) ?? [selector];
  return args.map((arg, index) => `${words[index]} ${operand(arg)}`).join(' ');
}

export function showBody({ parameters, temporaries, statements }) {
  const head = parameters.length > 0 ? `${parameters.map(({ name }) => `:${name} `).join('')}| ` : '';
  const declared = temporaries.length > 0 ? `| ${temporaries.map(({ name }) => `${name} `).join('')}| ` : '';
  return head + declared + statements.map(show).join('. ');
}

export function show(node) {
  switch (node.kind) {
    case 'literal':
      return showLiteral(node.literal);
    case 'variable':
      return node.name;
    case 'assignment':
      return `${node.variable.name} := ${show(node.value)}`;
    case 'return':
      return `^${show(node.value)}`;
    case 'send':
      return `(${operand(node.receiver)} ${showMessage(node)})`;
    case 'cascade':
      return `(${operand(node.receiver)} ${node.parts.map((part) => part.map(showMessage).join(' ')).join('; ')})`;
    case 'brace':
      return `{${node.elements.map(show).join('. ')}}`;
    default:
      return `[${showBody(node)}]`;
  }
}
