"""High-precision evaluation in ball arithmetic, straight from the tree and without SymPy.

Every value is a midpoint with a radius that covers its rounding error, so a result that has lost its
digits says so. A value that does not exist, or cannot be found, is a ball that is not finite.

Source: Johansson, "Arb: efficient arbitrary-precision midpoint-radius interval arithmetic", IEEE Trans.
Computers 66 (2017), from FLINT's manual.
"""

from eqengine.ball.balls import Ball, precision
from eqengine.ball.evaluate import Point, constant_value, evaluate_complex

__all__ = ["Ball", "Point", "constant_value", "evaluate_complex", "precision"]
