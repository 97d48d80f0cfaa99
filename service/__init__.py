"""The HTTP service, its command line and its launcher."""

from importlib.metadata import version

VERSION = version("eigentau")
