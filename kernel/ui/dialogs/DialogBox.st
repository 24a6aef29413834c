TopView subclass: DialogBox [
    | verticalPanel buttonPanel okButton abortButton fieldGroup isAccepted okAction abortAction acceptCheck
      acceptsReturn closesOnAccept components |
    <alias: #Dialog>
    <comment: 'A modal window, built row by row above a row of buttons. open answers when it has closed, and accepted says how. Return presses the default button and Escape cancels. The class side asks the common questions.'>

    initialize [
        super initialize.
        label := 'Dialog'.
        verticalPanel := self add: (VerticalPanelView new horizontalLayout: #fit; verticalLayout: #top; yourself).
        buttonPanel := self add: (PanelView new horizontalLayout: #right; yourself).
        fieldGroup := EnterFieldGroup new leaveAction: [self returnPressed]; yourself.
        components := Dictionary new.
        isAccepted := false.
        acceptsReturn := closesOnAccept := true
    ]

    open [ self openModal ]

    show [ self openModal ]

    showAtPointer [ self openModal ]

    openModeless [
        isAccepted := false.
        super openModeless
    ]

    "Ending"

    accepted [ ^isAccepted ]

    okPressed [
        verticalPanel withAllSubViewsDo: [:each | each acceptChanges].
        (acceptCheck isNil or: [acceptCheck value]) ifFalse: [^self].
        isAccepted := true.
        [okAction ifNotNil: [okAction value]] ensure: [closesOnAccept ifTrue: [self close]]
    ]

    abortPressed [
        isAccepted := false.
        [abortAction ifNotNil: [abortAction value]] ensure: [self close]
    ]

    accept [ self okPressed ]

    cancel [ self abortPressed ]

    closeRequest [ self abortPressed ]

    okAction: aBlock [ okAction := aBlock ]

    action: aBlock [ self okAction: aBlock ]

    abortAction: aBlock [ abortAction := aBlock ]

    acceptCheck: aBlock [
        "The box stays open unless aBlock, or a value model, answers true."
        acceptCheck := aBlock
    ]

    acceptReturnAsOK: aBoolean [ acceptsReturn := aBoolean ]

    hideOnAccept: aBoolean [ closesOnAccept := aBoolean ]

    "Buttons"

    buttonPanel [ ^buttonPanel ]

    okButton [ ^okButton ]

    abortButton [ ^abortButton ]

    cancelButton [ ^abortButton ]

    addButton: aButton [ ^buttonPanel add: aButton ]

    addButton: aButton before: other [
        ^buttonPanel add: aButton beforeIndex: (buttonPanel subViews indexOf: other ifAbsent: [nil])
    ]

    addButton: aButton after: other [ ^buttonPanel add: aButton beforeIndex: (buttonPanel subViews indexOf: other) + 1 ]

    addOkButton [ ^self addOkButtonLabelled: 'OK' ]

    addOkButtonLabelled: aString [ ^self addOkButton: (Button label: aString) ]

    addOkButton: aButton [
        okButton := aButton action: [self okPressed]; isReturnButton: true; yourself.
        ^self addButton: aButton
    ]

    addAbortButton [ ^self addAbortButtonLabelled: 'Cancel' ]

    addAbortButtonLabelled: aString [ ^self addAbortButton: (Button label: aString) ]

    addAbortButton: aButton [
        abortButton := aButton action: [self abortPressed]; yourself.
        ^self addButton: aButton
    ]

    addAbortAndOkButtons [ self addAbortButton; addOkButton ]

    okText: aString [ okButton ifNil: [self addOkButtonLabelled: aString] ifNotNil: [okButton label: aString] ]

    abortText: aString [
        abortButton ifNil: [self addAbortButtonLabelled: aString] ifNotNil: [abortButton label: aString]
    ]

    "Rows. Each of these answers the view that it adds."

    verticalPanel [ ^verticalPanel ]

    addComponent: aView [
        aView withAllSubViewsDo: [:each | (each isKindOf: EditField) ifTrue: [self addToInputFieldGroup: each]].
        ^verticalPanel add: aView
    ]

    addComponent: aView tabable: aBoolean [ ^self addComponent: aView ]

    addComponent: aView indent: pixels [ ^(self addComponent: aView) leftInset: pixels; yourself ]

    addComponent: aView withExtent: extent [ ^(self addComponent: aView) extent: extent; yourself ]

    addComponent: aView withHeight: height [ ^(self addComponent: aView) height: height; yourself ]

    addTextLabel: aString [ ^self addTextLabel: aString adjust: #left ]

    addTextLabel: aString adjust: aSymbol [ ^self addComponent: ((Label label: aString) adjust: aSymbol; yourself) ]

    addTextLabelOn: aModel [ ^self addComponent: (Label on: aModel) ]

    addVerticalSpace [ ^self addVerticalSpace: 0 ]

    addVerticalSpace: pixels [ ^self addComponent: View new withHeight: pixels ]

    addGap [ ^self addVerticalSpace ]

    addGap: pixels [ ^self addVerticalSpace: pixels ]

    addHorizontalLine [ ^self addComponent: Separator new ]

    addInputField: aField [ ^self addComponent: aField ]

    addInputFieldOn: aModel [ ^self addComponent: (EditField on: aModel) ]

    addInputFieldOn: aModel tabable: aBoolean [ ^self addInputFieldOn: aModel ]

    addLabelledInputField: aString adjust: aSymbol on: aModel tabable: aBoolean separateAtX: share [
        ^self addLabelledField: (EditField on: aModel)
            label: aString adjust: aSymbol tabable: aBoolean separateAtX: share
    ]

    addLabelledField: aView label: aString adjust: aSymbol tabable: aBoolean separateAtX: share [
        | row |
        row := HorizontalPanelView new horizontalLayout: #fit; yourself.
        row add: ((Label label: aString) adjust: aSymbol; width: share; yourself); add: aView.
        aView helpText: aString.
        self addComponent: row.
        ^aView
    ]

    addCheckBox: aString on: aModel [ ^self addComponent: (CheckBox label: aString model: aModel) ]

    addCheckBox: aString on: aModel tabable: aBoolean [ ^self addCheckBox: aString on: aModel ]

    addRadioButton: aString on: aModel value: choice [
        ^self addComponent: (RadioButton label: aString on: aModel value: choice)
    ]

    addRadioButton: aString on: aModel value: choice tabable: aBoolean [
        ^self addRadioButton: aString on: aModel value: choice
    ]

    addPopUpListOn: aModel [ ^self addComponent: (PopUpList on: aModel) ]

    addPopUpList: aString on: aModel [ ^(self addPopUpListOn: aModel) label: aString; yourself ]

    addComboListOn: aModel list: aCollection tabable: aBoolean [
        ^(self addPopUpListOn: aModel) list: aCollection; yourself
    ]

    addComboBoxOn: aModel list: aCollection tabable: aBoolean [
        ^(self addInputFieldOn: aModel) list: aCollection; yourself
    ]

    addListBoxOn: aModel [ ^self addListBoxOn: aModel withNumberOfLines: 8 ]

    addListBoxOn: aModel withNumberOfLines: count [
        ^self addComponent: ((SelectionInListView on: aModel) numberOfLinesShown: count; yourself)
    ]

    addTextBoxOn: aModel withNumberOfLines: count [
        ^self addComponent: ((TextView on: aModel) numberOfLines: count; yourself)
    ]

    addColumn: elements fromX: left toX: right collect: aBlock [
        ^self addPanel: (VerticalPanelView new horizontalLayout: #fit; yourself) of: elements from: left to: right
            collect: aBlock
    ]

    addColumn: elements fromX: left toX: right collect: aBlock tabable: aBoolean [
        ^self addColumn: elements fromX: left toX: right collect: aBlock
    ]

    addRow: elements fromX: left toX: right collect: aBlock [
        ^self addPanel: (HorizontalPanelView new horizontalLayout: #spread; yourself) of: elements from: left to: right
            collect: aBlock
    ]

    addRow: elements fromX: left toX: right collect: aBlock tabable: aBoolean [
        ^self addRow: elements fromX: left toX: right collect: aBlock
    ]

    addToInputFieldGroup: aField [ (fieldGroup fields identityIncludes: aField) ifFalse: [fieldGroup add: aField] ]

    focusOnField: aView [ aView requestFocus ]

    focusOnOk [ okButton requestFocus ]

    makeTabable: aView [
        "Tab reaches every control anyway. This lets Return step through a field that was added indirectly."
        (aView isKindOf: EditField) ifTrue: [self addToInputFieldGroup: aView]
    ]

    name: aView as: name [ ^components at: name put: aView ]

    componentAt: name [ ^components at: name ifAbsent: [nil] ]

    addPanel: panel of: elements from: left to: right collect: aBlock [
        <category: 'private'>
        elements do: [:each | panel add: (aBlock value: each)].
        panel place: #left at: left; place: #right at: right.
        ^self addComponent: panel
    ]

    returnPressed [
        <category: 'private'>
        acceptsReturn ifFalse: [^self].
        buttonPanel subViews
            detect: [:each | (each isKindOf: Button) and: [each isReturnButton]]
            ifFound: [:button | button press]
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #dialog put: true
    ]

    handle: event with: arguments [
        <category: 'private'>
        event == #return ifTrue: [^self returnPressed].
        super handle: (event == #escape ifTrue: [#close] ifFalse: [event]) with: arguments
    ]
]
