"""Inputs as attributes. `named.pyi` gives each its type, so that mypy reports a misspelt name."""

from typing import Generic, TypeVar

Absent = TypeVar("Absent")


class Named(Generic[Absent]):
    """The base of a class that has every input as an attribute. `Absent` is the type of one that is not given."""
