"""Colours of maps and reports, after Okabe and Ito's set for colour-blind readers.

Every class also differs in shape, width or dashes, so that grey print loses nothing.
"""

BLUE = "#0072b2"
SKY = "#56b4e9"
GREEN = "#009e73"
ORANGE = "#e69f00"
RED = "#c44500"
PURPLE = "#cc79a7"
GREY = "#8c8c8c"
PALE = "#cfcfcf"
BLACK = "#000000"
WHITE = "#ffffff"
RAMP = ("#f3f0b8", "#a9d8b0", "#56b4c9", "#2a74b0", "#24307f")  # light to dark
