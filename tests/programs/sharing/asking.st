"options: --workers 2"
"no stress: it is the timing that is stressed here"
"One worker keeps assigning a variable of another, and so waits for it, while a collection tries to stop them both."
| flags job |
flags := {false. false} asShared.
job := Isolate workers first offload: [| count |
    count := 0.
    (Isolate workers last offload: [
        [count := count + 1. flags at: 1 put: true. flags last] whileFalse]) value.
    flags first and: [count > 0]].
[flags first] whileFalse: [1 milliSeconds wait].
SharedHeap collectGarbage.
flags at: 2 put: true.
job value printNl. "=> true"
