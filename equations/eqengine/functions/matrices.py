"""Operations on matrices. `transforms.vectors` writes them out in entries before anything is computed."""

from eqengine.functions.record import Notation, Written

RECORDS = (
    Written(signature="det(A)", latex=Notation(r"\det #0", "bracketed")),
    Written(signature="trace(A)", latex=Notation(r"\operatorname{tr} #0", "bracketed")),
    Written(signature="transpose(A)", latex=Notation(r"{#0}^{\mathrm{T}}", "bracketed")),
    Written(signature="adjoint(A)", latex=Notation(r"{#0}^{\dagger}", "bracketed")),
    Written(signature="inverse(A)", latex=Notation(r"{#0}^{-1}", "bracketed")),
    Written(signature="eye(n)", latex=Notation(r"\mathbf{I}_{#0}")),
)
