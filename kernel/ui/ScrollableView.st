View subclass: ScrollableView [
    <alias: #HVScrollableView>
    <comment: 'Scrolls one view, and passes on to it the messages that it does not understand itself. Lists scroll without it.'>

    ScrollableView class >> forView: aView [ ^self new add: aView; yourself ]

    ScrollableView class >> forView: aView miniScrollerH: aBoolean [ ^self forView: aView ]

    ScrollableView class >> for: aClass [ ^self forView: aClass new ]

    ScrollableView class >> for: aClass in: aView [ ^aView add: (self for: aClass) ]

    ScrollableView class >> for: aClass miniScroller: aBoolean origin: origin corner: corner in: aView [
        ^(self for: aClass in: aView) origin: origin corner: corner; yourself
    ]

    scrolledView [ ^subViews first ]

    model: aModel [ self scrolledView model: aModel ]

    doesNotUnderstand: aMessage [
        (subViews notEmpty and: [self scrolledView respondsTo: aMessage selector])
            ifFalse: [^super doesNotUnderstand: aMessage].
        ^aMessage sendTo: self scrolledView
    ]

    kind [
        <category: 'private'>
        ^#scroller
    ]
]
