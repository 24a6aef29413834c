"A combined future settles although a busy process outranks the one that made it."

| sources all any hog |
sources := {Future new. Future new}.
[all := Future all: sources. any := Future any: sources] forkAt: 10.
[any isNil] whileTrue: [1 milliSeconds wait].
hog := [[true] whileTrue] forkAt: 20.
sources last resolve: 2.
sources first resolve: 1.
all value printNl. "=> (1 2 )"
any value printNl. "=> 2"
hog terminate
