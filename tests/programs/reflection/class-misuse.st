"What cannot be done to a class is refused with the reason, and changes nothing."
"no stress: these are checks made in primitives"
Object subclass: Plain [ | a | ]

| try light |
try := [:block | block on: Error do: [:e | e messageText displayNl]].
try value: [Object subclass: 'two words']. "=> 'two words' cannot be the name of a class"
try value: [Plain addInstVarName: 'x=1;//']. "=> 'x=1;//' cannot be the name of a variable"
try value: [Plain addInstVarName: #self]. "=> 'self' cannot be the name of a variable"
try value: [Plain instanceVariableNames: 'b b']. "=> the variable b is declared twice"
try value: [Plain removeInstVarName: #zz]. "=> Invalid argument #zz: instance variable not found"
try value: [Plain shape: #round]. "=> #round is not a shape: use #pointer, #byte, #word, #double or #character"
try value: [Plain addSharedPool: #Nowhere]. "=> Invalid argument #Nowhere: pool not found"
try value: [Plain removeSelector: #zork]. "=> Invalid argument #zork: method not found"
try value: [Point removeInstVarName: #x]. "=> the kernel relies on the variable x of Point"
try value: [Array superclass: Object]. "=> the kernel relies on the shape and the superclass of Array"
try value: [Plain rename: #Array]. "=> Invalid argument #Array: symbol already defined"
try value: [Plain class new]. "=> should not be implemented in this class"
try value: [SmallInteger basicNew]. "=> should not be implemented in this class"
try value: [Plain compile: 'broken ^3 + ']. "=> expected an expression, but the text ends here"
Plain instVarNames printNl. "=> (#a )"

(Plain compile: 'broken [ ^( ]' ifError: [:file :line :text | line]) printNl. "=> 1"
([Object evaluate: '1 +
    + 2'] on: SyntaxError do: [:e | e line]) printNl. "=> 2"
(Plain compile: '3 + 4') printNl. "=> nil"
"stderr: a string:1:1"

Plain rename: #Simple.
{Simple new. Smalltalk includesKey: #Plain} printNl. "=> (a Simple false )"
Simple removeFromSystem.
{Simple. Object subclasses anySatisfy: [:each | each name = #Simple]} printNl. "=> (nil false )"

light := Behavior new.
light superclass: Point; compile: 'double ^x * 2'.
((light x: 4 y: 1) double) printNl. "=> 8"
