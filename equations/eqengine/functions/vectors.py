"""Operations on vectors. `transforms.vectors` writes them out in components before anything is computed."""

from eqengine.functions.record import Notation, Written

RECORDS = (
    Written(signature="vector(x, y, z)", latex=Notation(r"\left(#*\right)")),
    Written(signature="dot(a, b)", latex=Notation(r"#0 \cdot #1")),
    Written(signature="cross(a, b)", latex=Notation(r"#0 \times #1")),
    Written(signature="grad(f)", latex=Notation(r"\nabla #0")),
    Written(signature="div(a)", latex=Notation(r"\nabla \cdot #0")),
    Written(signature="curl(a)", latex=Notation(r"\operatorname{curl} #0")),
    Written(signature="laplacian(f)", latex=Notation(r"\nabla^{2} #0")),
)
