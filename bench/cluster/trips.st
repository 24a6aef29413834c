"One job or message at a time, each awaited."
| count megabytes report echo bytes |
count := Smalltalk arguments first asInteger.
megabytes := Smalltalk arguments last asInteger.
report := [:name :scale :aBlock | (name , ' ' , ((Time millisecondsToRun: aBlock) * scale) asFloat printString) displayNl].
report value: 'first' value: 1 value: [[nil] offloadToCluster value].
echo := Cluster actorNamed: #echo.
{'job' -> [[nil] offloadToCluster value]. 'message' -> [(echo echo: nil) value]} do: [:each |
    count timesRepeat: each value.
    report value: each key value: 1000 / count value: [count timesRepeat: each value]].
bytes := ByteArray new: megabytes * 1024 * 1024.
report value: 'megabyte' value: 1 / megabytes value: [[bytes copy] offloadToCluster value]
