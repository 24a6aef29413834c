"A window with a list, a form and dialogs. Run it and open the address that it prints."

| people chosen top left right name buttons |
people := List withAll: #('Ada Lovelace' 'Charles Babbage' 'Grace Hopper').
chosen := SelectionInList with: people.

top := TopView new label: 'Address book'; extent: 520 @ 260; yourself.
left := SelectionInListView origin: 0.0 @ 0.0 corner: 0.45 @ 1.0 in: top.
left model: chosen; helpText: 'People'.
right := VerticalPanelView origin: 0.45 @ 0.0 corner: 1.0 @ 1.0 in: top.
right leftInset: 12.

right add: (Label label: 'Name').
name := right add: EditField new.
name helpText: 'Name'; acceptAction: [:text | people at: chosen selectionIndex put: text].
name enableChannel: (BlockValue with: [:index | index > 0] argument: chosen selectionIndexHolder).
chosen onChangeEvaluate: [name contents: chosen selection].

buttons := right add: HorizontalPanelView new.
buttons add: (Button label: 'Add…' action: [
    (Dialog request: 'Whom shall I add?') ifNotEmpty: [:text | chosen selection: (people add: text)]]).
buttons add: (Button label: 'Remove' action: [
    (Dialog confirm: 'Remove ' , chosen selection , '?') ifTrue: [people removeAtIndex: chosen selectionIndex]]).
buttons subViews last enableChannel: name enableChannel.

top open
