"""Units: read them, and convert at the boundary so that the engine sees plain numbers only.

The spellings that radio work needs are known here. pint is imported only for any other.
"""

from eqengine.units.convert import from_declared, to_declared
from eqengine.units.foreign import as_quantity, find_quantity
from eqengine.units.numerals import split_quantity
from eqengine.units.reading import Dimension, dimension

__all__ = [
    "Dimension",
    "as_quantity",
    "dimension",
    "find_quantity",
    "from_declared",
    "split_quantity",
    "to_declared",
]
