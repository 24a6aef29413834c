String extend [
    escapedForHtml [
        "The receiver made safe as the text of an element or as a quoted attribute."
        <primitive: 'httpText.escapeHtml'>
    ]
]
