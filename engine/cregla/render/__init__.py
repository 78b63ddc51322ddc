"""Draw a report in the terminal, as HTML, in Excel or as JSON. Nothing here knows of electricity."""
