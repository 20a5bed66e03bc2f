"""One module for each kind of claim.

Each has the claim, as a frozen dataclass, and a function ``judge`` that yields the numerical outcome first
and then, if there is more to say, a better one. Whoever stops it early still holds a sound verdict.
"""
