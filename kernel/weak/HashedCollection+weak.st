"What the weak sets and dictionaries share. Their entries stay in the table when they die, are passed over, and go
 when the table next grows. So a death never changes a collection under the process that is using it."

HashedCollection extend [
    privateSlotsOfDead [
        <category: 'private'>
        ^(firstSlot to: freeSlot - 3 by: 3) select: [:slot | (array at: slot + 1) notNil and: [(array at: slot) isDead]]
    ]

    privateRemoveDead [
        <category: 'private'>
        self privateSlotsOfDead do: [:slot | self removeSlot: slot]
    ]
]
