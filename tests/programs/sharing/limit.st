"options: --workers 2 --shared-heap 2M"
"no stress: it is the collector that is stressed here"
| churn kept slot |
"Ten times the limit in garbage, all of it cycles, from three threads."
slot := (Array new: 1) asShared.
churn := [
    1 to: SharedHeap limit * 10 // 3 // 4000 + 1 do: [:each | | ring |
        ring := Array new: 500.
        slot at: 1 put: (ring at: 1 put: {ring. each})]].
kept := {churn offload. churn offload}.
churn value.
(Future all: kept) value.
(SharedHeap collectionCount >= 10) printNl. "=> true"

"What is alive can fill it. The error is catchable, and the store has not happened."
kept := OrderedCollection new asShared.
([[slot := Array new: 500. kept add: slot] repeat] on: SharedHeapExhausted do: [:e | e messageText copyFrom: 1 to: 56])
    displayNl. "=> the shared heap has no room for this: its limit is 2 MB,"
{slot isShared. kept size > 450. kept allSatisfy: [:each | each size = 500]} printNl. "=> (false true true )"

"Freeing every other one makes room for one large object."
1 to: kept size by: 2 do: [:index | kept at: index put: nil].
[(ByteArray new: 800000) asShared size] offload value printNl. "=> 800000"
([(Array new: 300000) asShared] on: SharedHeapExhausted do: [:e | #refused]) printNl. "=> #refused"
([SharedHeap limit: 3000000] on: Error do: [:e | e messageText copyFrom: 1 to: 51]) displayNl.
"=> the shared heap is in use and cannot grow past 2 MB"
kept := nil.
{SharedHeap verify. SharedHeap bytesLive < 100000} printNl. "=> (() true )"
