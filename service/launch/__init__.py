"""Starting the parts of the service, and keeping them running."""


class LaunchError(Exception):
    """The service cannot start, for a reason that the user can mend."""
