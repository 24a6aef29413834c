"Weak collections let go of what nothing else holds, and finalizers run once it has gone."
"no stress: full collections are slow"
Object subclass: Thing [
    | name |
    Log := OrderedCollection new.
    Thing class >> named: aSymbol [ ^self new name: aSymbol ]
    Thing class >> log [ | seen | seen := Log asSortedCollection asArray. Log removeAll. ^seen ]
    name: aSymbol [ name := aSymbol ]
    finalize [ Log add: name ]
    update: aspect [ Log add: aspect ]
    printOn: aStream [ aStream nextPutAll: name ]
]

| kept lost array listener dead set byKey byValue registry |
kept := Thing named: #kept.
lost := Thing named: #lost.
listener := Thing new.
array := WeakArray new: 5.
array at: 1 put: kept; at: 2 put: lost; at: 3 put: 7; at: 4 put: lost; addDependent: listener.
set := WeakSet with: kept with: lost.
byKey := WeakKeyDictionary new.
byKey at: kept put: (Thing named: #value); at: lost put: {lost}; at: #symbol put: 1.
byValue := WeakValueDictionary new.
byValue at: #a put: kept; at: #b put: lost; at: #c put: nil.

Smalltalk garbageCollect.
{array asArray. set size. byKey size. byValue size. Thing log} printNl. "=> ((kept lost 7 lost nil ) 2 3 3 () )"

lost := nil.
Smalltalk garbageCollect.
array asArray printNl. "=> (kept nil 7 nil nil )"
Thing log printNl. "=> (#ElementExpired )"
{array isAlive: 1. array isAlive: 2. array isAlive: 5} printNl. "=> (true false true )"
dead := OrderedCollection new.
array nilAllCorpsesAndDo: [:index | dead add: index].
{dead asArray. array isAlive: 2. array copy first} printNl. "=> ((2 4 ) true kept )"
{set size. set asArray. set includes: kept. set includes: nil} printNl. "=> (1 (kept ) true false )"
{byKey size. byKey at: kept. byKey at: #symbol. byKey includesKey: nil} printNl. "=> (2 value 1 false )"
{byValue keys asSortedCollection asArray. byValue at: #b ifAbsent: [#gone]. byValue at: #c} printNl. "=> ((#a #c ) #gone nil )"
byValue at: #b put: kept.
{byValue size. byValue removeKey: #a. byValue copy size} printNl. "=> (3 kept 2 )"

"Dead entries do not pile up."
set := WeakIdentitySet new.
1 to: 10 do: [:round | 1 to: 300 do: [:i | set add: Object new]. Smalltalk garbageCollect].
{set size. set capacity < 1000} printNl. "=> (0 true )"

"A dependent that refers to its model does not keep it alive."
array at: 1 put: (Object new in: [:model | model addDependent: {model}. model]).
Smalltalk garbageCollect.
{array first. Thing log} printNl. "=> (nil (#ElementExpired ) )"

registry := Registry new.
registry register: kept; register: (Thing named: #copied); register: Object new as: (Thing named: #executor).
registry unregister: (registry register: (Thing named: #withdrawn)).
Registry new register: Object new as: [(Thing named: #block) finalize].
(Thing named: #early) addToBeFinalized; addToBeFinalized; name: #late.
(Thing named: #removed) addToBeFinalized; removeToBeFinalized.
Smalltalk garbageCollect.
{Thing log. registry contents} printNl. "=> ((#block #copied #executor #late ) (kept ) )"
Smalltalk garbageCollect.
Thing log printNl. "=> ()"

"WeakDictionary has weak keys."
table := WeakDictionary new.
table at: Object new put: 1; at: #kept put: 2.
Smalltalk garbageCollect.
table keys asArray printNl. "=> (#kept )"

"A failing executor is reported, and the others still run."
registry register: Object new as: [Error signal: 'broken executor']; register: (Thing named: #other).
Smalltalk garbageCollect.
Thing log printNl. "=> (#other )"
"stderr: broken executor"
"exit: 1"
