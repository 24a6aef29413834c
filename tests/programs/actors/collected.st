"no stress: the collector decides its course"
"An idle actor is garbage like any other object, and so is an open socket, which is then closed."
| kept listener peer |
kept := OrderedCollection new asActor.
listener := ServerSocket port: 0.
[100 timesRepeat: [(OrderedCollection new asActor add: 1) value]. (Socket connectTo: '127.0.0.1' port: listener port) nextPutAll: 'last words'. nil] fork waitUntilTerminated.
peer := [listener accept upToEnd] future.
[Smalltalk garbageCollect. peer isResolved not] whileTrue: [1 milliSeconds wait].
{Actor all size < 10. Actor all includes: kept. peer value} printNl. "=> (true true 'last words' )"
