"""Types that several layers share."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

# An input as the user typed it: text, or a list or a mapping of inputs. From Python it may also be a number.
Typed: TypeAlias = "str | float | Sequence[Typed] | Mapping[str, Typed] | None"

Floats: TypeAlias = "NDArray[np.float64]"
Integers: TypeAlias = "NDArray[np.intp]"
Flags: TypeAlias = "NDArray[np.bool_]"
