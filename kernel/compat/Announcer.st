Object subclass: Announcer [
    | subscriptions |
    <comment: 'Delivers each Announcement to those who subscribed to its class or a superclass, in the order in which
they subscribed. Subscribing or leaving during a delivery affects only later ones.'>
    <category: 'Compatibility'>

    initialize [ subscriptions := #() ]
    numberOfSubscriptions [ ^subscriptions size ]

    when: aClass do: aBlock [ ^self when: aClass do: aBlock for: aBlock receiver ]

    when: aClass do: aBlock for: subscriber [
        subscriptions := subscriptions copyWith: {subscriber. aClass. aBlock}
    ]

    when: aClass send: selector to: subscriber [
        ^self
            when: aClass
            do: [:event | subscriber perform: selector withArguments: ({event. self} first: selector numArgs)]
            for: subscriber
    ]

    unsubscribe: subscriber [
        subscriptions := subscriptions reject: [:each | each first == subscriber]
    ]

    announce: anAnnouncementOrClass [
        | announcement |
        announcement := anAnnouncementOrClass asAnnouncement.
        subscriptions do: [:each |
            (announcement isKindOf: each second) ifTrue: [each third cull: announcement cull: self]].
        ^announcement
    ]
]
