"""GPSO-AC, a route planner for teams.

`gpsoac_gui.api` and the `gpsoac` command are public. Every other module is private and may change in any release.
"""

__version__ = "1.0.0"
