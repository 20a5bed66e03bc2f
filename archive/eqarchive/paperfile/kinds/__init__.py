"""One module for each kind of check: its keys in a paper file, and the claims that they make.

A new kind needs a module here and a line in `AnyCheck`. Each imports its claim only when it makes one, since
the judges need SymPy and reading a paper must not wait for that.
"""

from typing import Annotated

from pydantic import Field

from eqarchive.paperfile.kinds import (
    approximation,
    derivation,
    dimensions,
    identity,
    limit,
    series,
    stationary,
    table,
)

AnyCheck = Annotated[
    identity.IdentitySpec
    | identity.FollowsSpec
    | approximation.ApproximationSpec
    | limit.LimitSpec
    | series.SeriesSpec
    | stationary.StationarySpec
    | dimensions.DimensionsSpec
    | table.TableCheckSpec
    | derivation.DerivationSpec,
    Field(discriminator="kind"),
]
