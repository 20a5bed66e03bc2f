"""Templates for what a language lacks, or has with another convention. ``f`` is its own value."""

IN_OTHERS = {
    "cot": "1/tan(z)",
    "coth": "1/tanh(z)",
    "sinc": "Piecewise((1, z = 0), (sin(z)/z, True))",
    "beta": "gamma(a)*gamma(b)/gamma(a + b)",
}
"""Primitive functions, for a language that lacks them."""
NEGATIVE_BINOMIAL = (
    "(0, n < 0 and n = floor(n) and k < 0 and k = floor(k)), "
    "((-1)^k*gamma(k - n)/gamma(k + 1)/gamma(-n), n < 0 and n = floor(n)), "
)
BINOMIAL = (
    "(0, k < 0 and k = floor(k) or n < k and n - k = floor(n - k)), "
    "(gamma(n + 1)/gamma(k + 1)/gamma(n - k + 1), True)"
)
"""Branches that keep clear of the poles of gamma, where a language has NaN and not infinity."""
ON_CUT = {
    **dict.fromkeys(
        ("asin", "acos", "atanh"), "Piecewise((conjugate(f), re(z) > 1 and im(z) = 0), (f, True))"
    ),
    **dict.fromkeys(("atan", "asinh"), "Piecewise((-conjugate(f), im(z) < -1 and re(z) = 0), (f, True))"),
}
"""Where IEEE arithmetic, given an unsigned zero, takes the other side of a branch cut than we do."""
IF_REAL = "Piecewise((re(z), Abs(im(z)) <= 1e-9*Abs(z)))"
"""A real result that was worked in complex numbers. Tuned: a smaller imaginary part is rounding."""
