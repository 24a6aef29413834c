"no stress: the collector decides its course"
"An idle actor is garbage like any other object, and an open file that is garbage is flushed and closed."
| kept file |
kept := OrderedCollection new asActor.
file := (FileStream openTemporaryFile: Directory temporary / 'skein-orphan-') close file.
[100 timesRepeat: [(OrderedCollection new asActor add: 1) value]. file writeStream nextPutAll: 'kept'] fork waitUntilTerminated.
[Smalltalk garbageCollect. file size = 0] whileTrue: [1 milliSeconds wait].
{Actor all size < 10. Actor all includes: kept. file contents} printNl. "=> (true true 'kept' )"
file remove
