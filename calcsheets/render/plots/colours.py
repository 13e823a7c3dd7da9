"""The colours of all plots. They are mid-tones that read on white and on dark, and never carry meaning alone."""

INK = "#000000"  # This is replaced by the page's own text colour.
BLUE = "#2a72c5"
PALE_BLUE = "#b9d4f2"
RED = "#d93a26"
AMBER = "#c9780a"
GREY = "#808080"
