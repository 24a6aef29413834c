"Everyday selectors of Smalltalk/X."

Transcript show: 'a'. Stdout nextPutAll: 'b'. stdout nextPutAll: 'c'. Stdout showCR: 'd'. "=> abcd"

willing := Signal new mayProceed: true.
(willing handle: [:ex | ex proceedWith: 1] do: [willing raise + 1]) printNl. "=> 2"
firm := Signal new.
([firm handle: [:ex | ex proceed] do: [firm raise]] on: Error do: [:e | #refused]) printNl. "=> #refused"
{firm handle: [:ex | ex exit] do: [firm raise]. firm handle: [:ex | ex exitWith: 3] do: [firm raise]} printNl. "=> (nil 3 )"
(NoHandlerError handle: [:ex | #unhandled] do: [firm raise]) printNl. "=> #unhandled"
(GenericException handle: [:ex | ex parameter selector] do: [1 foo]) printNl. "=> #foo"
(QuerySignal new defaultAnswer: 3) newSignal notify printNl. "=> 3"
{Notification query. Notification answer: 3 do: [Notification query]} printNl. "=> (nil 3 )"

count := 0.
[count := count + 1] doUntil: [count > 2].
[count := count + 1] doWhile: [count < 5].
([:exit | (count := count * 2) > 30 ifTrue: [exit value: count]] loopWithExit) printNl. "=> 40"
[:exit | [exit value] loop] valueWithExit printNl. "=> nil"
{[1 / 0] on: ZeroDivide do: [:ex | 3] ensure: [count := 0]. count} printNl. "=> (3 0 )"
([3] valueWithOptionalArgument: 4) printNl. "=> 3"
