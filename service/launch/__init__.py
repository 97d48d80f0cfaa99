"""Starting the parts of the service, and keeping them running."""


class LaunchError(Exception):
    """The service cannot start, for a reason that the user can mend."""


class GaveUpError(LaunchError):
    """A part keeps dying. This ends a stream of JSON logs, so it is told as one of them."""
