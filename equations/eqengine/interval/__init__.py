"""Enclosures of a tree over boxes of its symbols: bounds that hold at every point of a box.

`Boxes` works in double precision over arrays of boxes, rounding outward, and asks Arb for what has no fast
form. `Expansions` works on one range at a time in Arb, where doubles cancel, overflow or underflow.

Source for outward rounding and interval extensions: Moore, Kearfott and Cloud, Introduction to Interval
Analysis (SIAM, 2009), second-hand.
"""

from eqengine.interval.arithmetic import Interval
from eqengine.interval.boxes import Boxes
from eqengine.interval.enclosure import Enclosure

__all__ = ["Boxes", "Enclosure", "Interval"]
