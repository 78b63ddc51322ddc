"""How a step fails."""


class StepError(AssertionError):
    """A step that does not hold, or cannot be understood."""


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise StepError(complaint)
