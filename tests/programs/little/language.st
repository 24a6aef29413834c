"options: --dialect little -d1"

Class Base
| log |
[
    new
        log <- List new ; add: #base
|
    initialize
        log add: #never
|
    log
        ^ log
|
    | other
        ^ 'a bar'
]

Class Derived :Base | size | [
    new
        log add: #derived
|
    new: aNumber
        size <- aNumber
|
    size
        ^ size
|
    = other
        ^ size = other size
|
    bump: amount    | before |
        before <- size.
        amount <- amount + 1.
        size<-size + amount.
        ^ before
]

"Each class sets the instance up in turn, and nobody sends initialize."
Derived new log "=> List ( #base #derived )"
item <- Derived new: 5
item log "=> List ( #base )"
item bump: 1 "=> 5"
item size "=> 7"
item | 3 "=> a bar"
item "=> Derived"
item copy == item "=> True"
(Derived shallowCopy: item) == item "=> False"
(Derived deepCopy: item) log == item log "=> False"
Derived variables "=> #( #size )"
Derived superClass "=> Base"
(Set new ; add: (Derived new: 1) ; add: (Derived new: 1)) size "=> 1"

"A cascade goes to the value of all that precedes it, and answers that."
Point new ; x: 3 ; y: 4 "=> 3@4"
3 + 4 ; squared ; + 1 "=> 7"

"A command ends with its line, unless the next cannot stand alone."
3 > 2
    ifTrue: ['continued'] "=> continued"
-5 abs "=> 5"
1 + \
2 "=> 3"
x<--1
x "=> -1"
2 ^ 10 "=> 1024"
+3 "=> 3"
#a+b "=> #a+b"
'a', 3, #b, $c, nil "=> a3#b$cnil"
<primitive 18 6 7> "=> 42"

"Display levels"
smalltalk displayAssign
x <- 2 "=> 2"
smalltalk noDisplay
x + 1
x print "=> 2"
smalltalk display

"An error prints its message and answers nil."
(3 error: 'of my own') isNil "=> True" "stderr: error: of my own"
#(1 2) at: 3 "=> nil" "stderr: index out of range"
3 frobnicate "=> nil" "stderr: does not understand #frobnicate"
1 / 0 "=> nil"
'abc' indexOf: $z "=> nil" "stderr: $z: element not found"
'abc' indexOfSubCollection: 'x' startingAt: 1 "=> nil"
[:a | a] value "=> nil"
smalltalk doPrimitive: 99 withArguments: #() "=> nil" "stderr: primitive 99 is not supported"

"Processes"
p <- ['ran' print] newProcess
p state "=> #SUSPENDED"
p block resume state "=> #BLOCKED"
[p unblock. selfProcess yield. p state] value "=> ran
#TERMINATED"
gate <- Semaphore new: 1
done <- Semaphore new
[[:n | gate wait. n print. done signal] forkWith: #(9). done wait. gate wouldBlock] value "=> 9
True"

"A process that never yields is sliced."
stop <- false
[[[stop] whileFalse. done signal] fork. [stop <- true] fork. done wait. stop] value "=> True"

"A second description replaces the first."
Class Derived [ only ^ 1 ]
Derived new respondsTo: #bump: "=> False"
