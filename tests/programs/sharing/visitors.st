"options: --workers 2"
"What the shared heap holds without making it a shared object: read-only copies, and references to other threads."
| slot weak settle requests |
slot := (Array new: 3) asShared.

"Read-only copies keep their identity among themselves, with their cycles and their hashes."
[| graph inner |
    inner := {1}.
    graph := {inner. nil. IdentitySet with: inner. 'gr' , (String with: (Character value: 128512)). #[1 2]. 3 -> 2.0}.
    graph at: 2 put: graph.
    [slot at: 1 put: graph; at: 2 put: graph first. nil] offload value] value.
{slot first first == (slot at: 2). (slot first at: 2) == slot first. (slot first at: 3) includes: (slot at: 2)} printNl.
"=> (true true true )"
{(slot first at: 4) size. slot first at: 5. slot first last} printNl. "=> (3 ByteArray (1 2 ) 3->2.0 )"
{slot first isReadOnly. slot first isShared} printNl. "=> (true false )"
([(slot at: 2) at: 1 put: 0] on: SharingError do: [:e | #refused]) printNl. "=> #refused"

"So does a block that reaches itself through a copy, and a chain of any length."
[| holder chain |
    holder := Array new: 1.
    holder at: 1 put: ([:it | [it first]] value: holder).
    chain := (1 to: 50000) inject: nil into: [:rest :each | each -> rest].
    [slot at: 1 put: holder first; at: 2 put: chain. nil] offload value] value.
(slot first value == slot first) printNl. "=> true"
[| link count | link := slot at: 2. count := 0. [link isNil] whileFalse: [count := count + 1. link := link value]. count]
    value printNl. "=> 50000"

"A future lives as long as the heap or another thread refers to it, and no longer."
settle := [
    4 timesRepeat: [
        SharedHeap collectGarbage.
        (Future all: (Isolate workers collect: [:each | each offload: [Smalltalk garbageCollect. (Delay forMilliseconds: 1) wait. nil]])) value.
        Smalltalk garbageCollect]].
weak := WeakArray new: 1.
[| future | future := [7] future. future wait. weak at: 1 put: future. slot atAllPut: nil; at: 1 put: future. nil] value.
settle value.
[slot first value] offload value printNl. "=> 7"
requests := SharedQueue new.
[| job taken |
    taken := Semaphore new.
    job := [| future | future := slot first. slot at: 1 put: nil. taken signal. requests next. future value] offload.
    taken wait.
    settle value.
    requests nextPut: #go.
    job value printNl] value. "=> 7"
1 to: 10 do: [:each | weak first isNil ifFalse: [settle value]].
weak first printNl. "=> nil"
SharedHeap verify printNl. "=> ()"
