// The primitives that a process may run away from home: those that touch nothing but their operands and the process's
// own stack, and answer the same on any machine. A primitive that is not listed sends the process home, so forgetting one
// here costs only speed.

const WHOLE_GROUPS = new Set(['array', 'bytes', 'character', 'float', 'hash', 'integer', 'regex']);

const MEMBERS: Readonly<Record<string, string>> = {
  block: 'numArgs hasMethodReturn',
  class: 'name superclass instanceClass implementor shape instSize instVarNames largestSize isKernel',
  context: 'current sender find kind isDead receiver argumentAt return resume restart unwind',
  exception: 'nextHandler findFrame signaller classOf',
  object:
    'class isKindOf identityHash basicNew basicNewSized basicSize basicAt basicAtPut instVarAt instVarAtPut shallowCopy',
  random: 'bits',
  string: 'at atPut compare concatenate copyRange equal lowercase replace search size substrings uppercase asSymbol',
};

export function isPure(primitiveName: string): boolean {
  const [group, member] = primitiveName.split('.');
  return WHOLE_GROUPS.has(group) || (Object.hasOwn(MEMBERS, group) && MEMBERS[group].split(' ').includes(member));
}
