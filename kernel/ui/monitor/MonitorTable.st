HorizontalPanelView subclass: MonitorTable [
    | processes filter order title priority buttons backtrace actorFrame actors
      selectedKey pendingIndex count isCensusDue samples stillUntil requests |
    <comment: 'The lower half of the monitor: the processes, the one that is selected, and the actors. A census, about once a second, fixes the order of the rows; between two, scrolling only fetches those that come into sight. The selection is kept as a key, which stays with its process when the order changes.'>

    initialize [
        super initialize.
        count := samples := stillUntil := 0.
        isCensusDue := true.
        requests := SharedQueue bounded: 1.
        self horizontalLayout: #fit; verticalLayout: #fit.
        self add: (self buildProcesses width: 0.64; yourself).
        self add: (VerticalPanelView new add: self buildSelection; add: self buildActors; yourself)
    ]

    askForRefresh [ requests tryNextPut: #refresh ]

    askForCensus [
        isCensusDue := true.
        self askForRefresh
    ]

    samplePassed [
        "While the user aims at a row, its figures change but its place does not."
        samples := samples + 1.
        (count = 0 or: [samples \\ 4 = 0]) ifFalse: [^self].
        samples < stillUntil ifTrue: [self askForRefresh] ifFalse: [self askForCensus]
    ]

    refreshWhenAsked [
        requests next.
        self resolveSelection.
        isCensusDue ifTrue: [self takeCensus].
        self showRows; showSelection
    ]

    buildProcesses [
        <category: 'private'>
        | frame tools |
        frame := FramedBox label: 'Processes'.
        tools := frame add: (HorizontalPanelView new horizontalLayout: #fit; yourself).
        filter := tools add: EditField new.
        filter helpText: 'Filter'; emptyFieldReplacementText: 'Filter by id, name or state'.
        filter immediateAccept: true; acceptAction: [self askForCensus].
        order := tools add: PopUpList new.
        order helpText: 'Order'; width: 170; list: #('Busiest first' 'Oldest first' 'By priority' 'By state').
        order selection: 1; action: [self askForCensus].
        processes := frame add: SelectionInListView new.
        processes
            helpText: 'Processes';
            columns: {
                'Id' -> -1.3. 'Thread' -> -1. 'Name' -> 3.3. 'State' -> 1.8.
                'Priority' -> -1.1. 'CPU' -> -1.4. 'Waits for' -> 5};
            setList: (ProcessRows size: 0 rows: Dictionary new ifMissed: []);
            numberOfLinesShown: 12; keyActionStyle: nil; pointAction: [stillUntil := samples + 8];
            action: [:index | pendingIndex := index ifNil: [0]. self askForRefresh].
        ^frame
    ]

    buildSelection [
        <category: 'private'>
        | frame row |
        frame := FramedBox label: 'Selected process'.
        title := frame add: Label new.
        row := frame add: PanelView new.
        buttons := {'Suspend' -> #suspend. 'Resume' -> #resume. 'Terminate' -> #requestTermination}
            collect: [:each | row add: (Button label: each key action: [self command: each value with: nil])].
        row add: (Label label: 'Priority').
        priority := row add: PopUpList new.
        priority helpText: 'Priority'; list: (Processor lowestPriority to: Processor highestPriority).
        priority action: [:new | self command: #priority: with: new].
        backtrace := frame add: TextView new.
        backtrace helpText: 'Backtrace'; readOnly: true; numberOfLines: 5; cursorMovementWhenUpdating: #beginOfLine.
        self showSelection.
        ^frame
    ]

    buildActors [
        <category: 'private'>
        actorFrame := FramedBox label: 'Actors'.
        actors := actorFrame add: ListModelView new.
        actors helpText: 'Actors'; numberOfLinesShown: 4.
        actors columns: {'Name' -> 3. 'Thread' -> -1. 'Mailbox' -> -1.5. 'Handled' -> -1.5}.
        ^actorFrame
    ]

    resolveSelection [
        "A key may have selected a row that was not in sight. This comes before a census reorders the rows."
        <category: 'private'>
        | index |
        index := pendingIndex ifNil: [^self].
        pendingIndex := nil.
        selectedKey := (processes list keyAt: index) ifNil: [(self rowsAt: {index}) first ifNotNil: [:row | row first]]
    ]

    takeCensus [
        <category: 'private'>
        | census |
        isCensusDue := false.
        census := self census: (#(#cpu #age #priority #state) at: order selection) filter: filter contents.
        count := census first.
        actorFrame label: (census second > census third size
            ifTrue: ['Actors (the fullest %1 of %2)' % {census third size. census second}]
            ifFalse: ['Actors (%1)' % {census second}]).
        actors setList: (census third collect: [:each |
            {each first. each second. each fourth = 0 ifTrue: [each third] ifFalse: ['%3 of %4' % each]. each fifth}])
    ]

    showRows [
        <category: 'private'>
        | indices rows |
        indices := processes rowsInSightOf: count.
        rows := Dictionary newFromKeys: indices andValues: (self rowsAt: indices).
        pendingIndex ifNotNil: [:index | selectedKey := processes list keyAt: index].
        processes setList: (ProcessRows size: count rows: rows ifMissed: [self askForRefresh]).
        (pendingIndex notNil and: [selectedKey isNil]) ifTrue: [^self].
        pendingIndex := nil.
        processes setSelection: (self indexOfKey: selectedKey)
    ]

    showSelection [
        <category: 'private'>
        | seen obeys text |
        seen := (self inspect: selectedKey) ifNil: [
            {selectedKey ifNil: ['Select a process in the table.'] ifNotNil: ['It has ended.']. ''. nil. #(). true}].
        obeys := seen fifth not.
        title label: seen first capitalized.
        buttons first enabled: (obeys and: [seen second ~= 'suspended']).
        buttons second enabled: (obeys and: [#('suspended' 'stopped') includes: seen second]).
        buttons third enabled: obeys.
        priority enabled: obeys; setSelection: seen third.
        text := String lf join: seen fourth.
        text = backtrace contents ifFalse: [backtrace contents: text]
    ]

    command: selector with: argument [
        <category: 'private'>
        selectedKey ifNotNil: [self send: selectedKey command: selector with: argument; askForCensus]
    ]

    census: orderName filter: text [
        "The number of processes, the number of actors, and rows for the fullest of those."
        <category: 'private'>
        <primitive: 'monitor.census'>
    ]

    rowsAt: indices [
        "For each: key, thread, id, name, state, priority, share and wait; or nil."
        <category: 'private'>
        <primitive: 'monitor.rows'>
    ]

    indexOfKey: key [
        <category: 'private'>
        <primitive: 'monitor.indexOf'>
    ]

    inspect: key [
        "Title, state, priority, backtrace, and whether it is one of the monitor's own; or nil."
        <category: 'private'>
        <primitive: 'monitor.inspect'>
    ]

    send: key command: selector with: argument [
        <category: 'private'>
        <primitive: 'monitor.command'>
    ]
]
