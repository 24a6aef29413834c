Object subclass: Announcement [
    <comment: 'An event for an Announcer to deliver. Subclass it for each kind, with variables for the details.'>
    <category: 'Compatibility'>

    Announcement class >> asAnnouncement [ ^self new ]
    asAnnouncement [ ^self ]
]
