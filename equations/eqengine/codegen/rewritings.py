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
_ON_REAL_AXIS = (
    "(re(f) {0} j*Abs(im(f)), im(z) = 0 and re(z) > 1), (re(f) {1} j*Abs(im(f)), im(z) = 0 and re(z) < -1)"
)
_ON_IMAGINARY_AXIS = (
    "(j*im(f) + Abs(re(f)), re(z) = 0 and im(z) > 1), (j*im(f) - Abs(re(f)), re(z) = 0 and im(z) < -1)"
)
ON_CUT = {
    **dict.fromkeys(("asin", "atanh"), f"Piecewise({_ON_REAL_AXIS.format('-', '+')}, (f, True))"),
    "acos": f"Piecewise({_ON_REAL_AXIS.format('+', '-')}, (f, True))",
    **dict.fromkeys(("atan", "asinh"), f"Piecewise({_ON_IMAGINARY_AXIS}, (f, True))"),
}
"""Our value on a branch cut, whichever side the language takes."""
IF_REAL = "Piecewise((re(z), Abs(im(z)) <= 1e-9*Abs(z)))"
"""A real result that was worked in complex numbers. Tuned: a smaller imaginary part is rounding."""
