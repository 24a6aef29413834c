// The syntax tree: plain data that every reader of source text produces and the compiler consumes.
// Ranges are offsets into `Source.text`, in UTF-16 units, with `end` exclusive.

export interface Source {
  /** What messages call it: a path as the user gave it, or a label such as `-e`. */
  readonly name: string;
  readonly text: string;
  /** The number of its first line, when the text is a piece cut from a file. 1 otherwise. */
  readonly firstLine?: number;
  /** Whether `"/` always or never starts a comment that ends with its line. Otherwise each one is judged alone. */
  readonly lineComments?: boolean;
  /** Whose syntax it is in, if not Skein's own. */
  readonly dialect?: 'little';
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

export type Literal =
  | { readonly type: 'nil' }
  | { readonly type: 'boolean'; readonly value: boolean }
  | { readonly type: 'integer'; readonly value: bigint }
  | { readonly type: 'float'; readonly value: number }
  /** An exact ratio, not yet reduced. With a `scale` it is a ScaledDecimal, without one a Fraction. */
  | { readonly type: 'ratio'; readonly numerator: bigint; readonly denominator: bigint; readonly scale?: number }
  | { readonly type: 'character'; readonly value: number }
  | { readonly type: 'string'; readonly value: string }
  | { readonly type: 'symbol'; readonly value: string }
  | { readonly type: 'bytes'; readonly value: readonly number[] }
  | { readonly type: 'array'; readonly value: readonly Literal[] }
  /** `#{Name}`: the binding of a global. */
  | { readonly type: 'binding'; readonly value: string };

export interface LiteralNode extends Range {
  readonly kind: 'literal';
  readonly literal: Literal;
}

/** Also `self`, `super` and `thisContext`. A name inside a namespace keeps its dots: `Outer.Inner`. */
export interface VariableNode extends Range {
  readonly kind: 'variable';
  readonly name: string;
}

export interface AssignmentNode extends Range {
  readonly kind: 'assignment';
  readonly variable: VariableNode;
  readonly value: Expression;
}

export interface Message {
  readonly selector: string;
  readonly args: readonly Expression[];
  /** From the first keyword to the end of the last: what an error underlines. */
  readonly selectorRange: Range;
}

export interface SendNode extends Range, Message {
  readonly kind: 'send';
  readonly receiver: Expression;
}

/** `receiver a; b c` has the parts `[a]` and `[b, c]`: each is a chain of messages that starts at the receiver. */
export interface CascadeNode extends Range {
  readonly kind: 'cascade';
  readonly receiver: Expression;
  readonly parts: readonly (readonly Message[])[];
}

export interface BraceNode extends Range {
  readonly kind: 'brace';
  readonly elements: readonly Expression[];
}

export interface Body extends Range {
  readonly parameters: readonly VariableNode[];
  readonly temporaries: readonly VariableNode[];
  readonly statements: readonly Statement[];
}

export interface BlockNode extends Body {
  readonly kind: 'block';
}

export interface ReturnNode extends Range {
  readonly kind: 'return';
  readonly value: Expression;
}

export type Expression = LiteralNode | VariableNode | AssignmentNode | SendNode | CascadeNode | BraceNode | BlockNode;
export type Statement = Expression | ReturnNode;

/** `<selector: argument ...>`. A bare word among the arguments is a symbol. */
export interface Pragma extends Range {
  readonly selector: string;
  readonly args: readonly Literal[];
}

/** Its range starts at the selector pattern, after any `Name class >>`, and includes the closing bracket if any. */
export interface MethodNode extends Body {
  readonly kind: 'method';
  readonly selector: string;
  readonly pragmas: readonly Pragma[];
}

/** One side of a class body: what belongs to the instances, or to the class itself. */
export interface ClassSide {
  readonly variables: readonly VariableNode[];
  readonly methods: readonly MethodNode[];
}

/** `Super subclass: Name [...]`, or with no `superclass`, `Name extend [...]` and `Name class extend [...]`. */
export interface ClassNode extends Range {
  readonly kind: 'class';
  readonly name: VariableNode;
  /** Named `nil` for a root class. */
  readonly superclass?: VariableNode;
  readonly pragmas: readonly Pragma[];
  readonly classVariables: readonly AssignmentNode[];
  readonly instanceSide: ClassSide;
  readonly classSide: ClassSide;
}
