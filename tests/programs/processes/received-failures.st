"options: --clock virtual"

"A failure read from one future is not reported for the others that it passed on to, so the exit status is 0."
| future |
[1 / 0] future then: [:x | x]; onError: [:e | 'first' displayNl]. "=> first"
[1 / 0] future onError: [:e | 'second' displayNl]; then: [:x | x]. "=> second"
1 seconds wait.

"Nor is a cancellation."
future := [1 minutes wait] future.
future then: [:x | x].
Future all: {future}; any: {future}.
future cancel.

([Future new valueWithin: 1 seconds] on: TimedOut do: [:e | #late]) printNl. "=> #late"
