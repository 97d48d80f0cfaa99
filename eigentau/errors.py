"""Refusals. Each names the field at fault and what it would accept."""


class InputError(ValueError):
    """The input cannot give a trustworthy number.

    `field` is the argument or option that settles it, `allowed` says what that field may hold,
    and `line` is the 1-based line of a file at fault, or 0.
    """

    def __init__(self, field: str, cause: str, allowed: str = "", line: int = 0) -> None:
        super().__init__(field, cause, allowed, line)
        self.field = field
        self.cause = cause
        self.allowed = allowed
        self.line = line

    def __str__(self) -> str:
        where = f" (line {self.line})" if self.line else ""
        allowed = f" Allowed: {self.allowed}." if self.allowed else ""
        return f"{self.field}: {self.cause}{where}.{allowed}"


class TooLargeError(InputError):
    """The input is larger than the caller's limit."""
