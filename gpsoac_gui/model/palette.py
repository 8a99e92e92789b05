"""The colours of routes, on screen and in exported pictures."""

# Okabe and Ito's colour-blind-safe set, and three of Paul Tol's. Yellow and black are swapped for what shows.
_LIGHT = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#882255", "#999933", "#555555")
_DARK = ("#56b4e9", "#f07c2a", "#1fc496", "#e08fbd", "#f0e442", "#4a8fe0", "#b3a6ff", "#ee6677", "#bbcc33", "#cccccc")
COLOURS = len(_LIGHT)


def route_colour(route: int, *, dark: bool = False) -> str:
    return (_DARK if dark else _LIGHT)[route % COLOURS]
