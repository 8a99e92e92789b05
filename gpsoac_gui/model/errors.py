"""The errors whose message is meant for the user."""


class GpsoacError(Exception):
    """Something that the user can put right. The message names the cause."""


class InputError(GpsoacError, ValueError):
    """A file or a setting is wrong."""


class NoPlanError(GpsoacError):
    """No plan obeys the rules."""
