"""What differs between the languages that a function can be written in.

A function of a language is a format string, listed only if it has our convention. SymPy's own tables are
not used for these: they give C's ``fmod`` for ``Mod``, and real routines for complex arguments.
"""

import keyword
from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Language:
    """How one language spells what a function needs.

    Attributes
    ----------
    printer
        SymPy's printer of its expressions, by its dotted name.
    functions, real_functions
        By our name and number of arguments: those that take complex numbers, and those that do not.
    whole_order
        The functions whose first argument must be a whole number.
    to_whole
        Makes an integer, for an index, of a real number that is whole.
    """

    title: str
    printer: str
    reserved: str
    constants: Mapping[str, str]
    functions: Mapping[tuple[str, int], str]
    real_functions: Mapping[tuple[str, int], str]
    to_whole: str
    loop: str
    branch: tuple[str, str, str]
    end_loop: str
    end_branch: str
    end_statement: str = ""
    first_index: int = 0
    element: tuple[str, str, str] = ("[", ", ", "]")
    whole_order: tuple[str, ...] = ()
    ignores_case: bool = False


def _table(names: str, prefix: str = "", count: int = 1) -> dict[tuple[str, int], str]:
    """From words such as ``sin`` and ``Abs:fabs``, the second part being the language's own name."""
    arguments = ", ".join(f"{{{place}}}" for place in range(count))
    pairs = (word.partition(":") for word in names.split())
    return {(ours, count): f"{prefix}{theirs or ours}({arguments})" for ours, _, theirs in pairs}


_ELEMENTARY = "sin cos tan sinh cosh tanh exp log sqrt"
_INVERSE = "asin acos atan asinh acosh atanh"
_BESSEL = "besselj bessely besseli besselk"

C = Language(
    title="C",
    printer="sympy.printing.c.C99CodePrinter",
    reserved="""auto break case char const continue default do double else enum extern float for goto if
    inline int long register restrict return short signed sizeof static struct switch typedef union unsigned
    void volatile while asm typeof bool true false main complex imaginary I linux unix errno signgam HUGE_VAL
    M_E M_PI M_PI_2 M_PI_4 M_1_PI M_2_PI M_LN2 M_LN10 M_LOG2E M_LOG10E M_SQRT2 M_SQRT1_2 M_2_SQRTPI pow abs
    gamma j0 j1 y0 y1 exp2 expm1 log1p logb hypot round rint trunc remainder fmod fma fdim nan lgamma""",
    constants={"j": "I", "0j": "0.0*I", "oo": "INFINITY", "nan": "NAN"},
    functions=_table(f"{_ELEMENTARY} {_INVERSE} Abs:fabs conjugate:conj re:creal im:cimag arg:carg"),
    real_functions=_table("log10 log2 cbrt floor ceiling:ceil erf erfc gamma:tgamma")
    | _table("atan2 Min:fmin Max:fmax besselj:jn bessely:yn", count=2),
    whole_order=("besselj", "bessely"),
    to_whole="(int)({})",
    loop="for ({0} = {1}; {0} <= {2}; {0}++) {{",
    branch=("if ({}) {{", "}} else if ({}) {{", "} else {"),
    end_loop="}}",
    end_branch="}",
    end_statement=";",
    element=("[", "][", "]"),
)

FORTRAN = Language(
    title="Fortran",
    printer="sympy.printing.fortran.FCodePrinter",
    reserved="function result real complex double precision kind if then else end do while use pure intent",
    constants={
        "j": "(0d0, 1d0)",
        "0j": "(0d0, 0d0)",
        "oo": "ieee_value(1d0, ieee_positive_inf)",
        "nan": "ieee_value(1d0, ieee_quiet_nan)",
    },
    functions=_table(f"{_ELEMENTARY} {_INVERSE} Abs:abs conjugate:conjg re:dble im:aimag")
    | {("arg", 1): "aimag(log({0}))"},
    real_functions=_table("log10 erf erfc gamma")
    | _table("atan2 Min:min Max:max Mod:modulo besselj:bessel_jn bessely:bessel_yn", count=2)
    | {("floor", 1): "dble(floor({0}, selected_int_kind(18)))"},
    whole_order=("besselj", "bessely"),
    to_whole="nint({})",
    loop="{0} = {1}\ndo while ({0} <= {2})",
    branch=("if ({}) then", "else if ({}) then", "else"),
    end_loop="    {0} = {0} + 1\nend do",
    end_branch="end if",
    first_index=1,
    element=("(", ", ", ")"),
    ignores_case=True,
)

_JULIA_PACKAGE = _table(
    "gamma erf erfc erfi airyai airybi airyaiprime airybiprime zeta", "SpecialFunctions."
) | _table(f"{_BESSEL} beta expint", "SpecialFunctions.", 2)

JULIA = Language(
    title="Julia",
    printer="sympy.printing.julia.JuliaCodePrinter",
    reserved="""baremodule begin break catch const continue do else elseif end export false finally for
    function global if import in isa let local macro module quote return struct true try using where while
    float zeros Float64 ComplexF64""",
    constants={"j": "im", "0j": "0.0im", "oo": "Inf", "nan": "NaN", "pi": "float(pi)"},
    functions=_table(f"{_ELEMENTARY} {_INVERSE} cot coth Abs:abs conjugate:conj re:real im:imag arg:angle")
    | _JULIA_PACKAGE,
    real_functions=_table("log10 log2 cbrt floor ceiling:ceil sign")
    | _table("atan2:atan Min:min Max:max Mod:mod", count=2)
    | _table(
        "erfinv erfcinv Si:sinint Ci:cosint Ei:expinti elliptic_k:ellipk elliptic_e:ellipe",
        "SpecialFunctions.",
    ),
    to_whole="Int({})",
    loop="for {0} in ({1}):({2})",
    branch=("if {}", "elseif {}", "else"),
    end_loop="end",
    end_branch="end",
    first_index=1,
)

OCTAVE = Language(
    title="Octave",
    printer="sympy.printing.octave.OctaveCodePrinter",
    reserved="""break case catch classdef continue do else elseif end endfor endfunction endif endswitch
    endwhile for function global if otherwise parfor persistent return spmd switch try until unwind_protect
    while zeros assert all cellfun isscalar nargin nargout varargin varargout true false""",
    constants={"j": "1i", "0j": "0i", "oo": "Inf", "nan": "NaN", "pi": "pi"},
    functions=_table(f"{_ELEMENTARY} {_INVERSE} cot coth Abs:abs conjugate:conj re:real im:imag arg:angle")
    | _table("erf erfc erfi Si:sinint Ci:cosint")
    | _table(_BESSEL, count=2)
    | {
        (name, 1): f"airy({k}, {{0}})"
        for k, name in enumerate(("airyai", "airyaiprime", "airybi", "airybiprime"))
    },
    real_functions=_table("log10 log2 cbrt floor ceiling:ceil sign gamma erfinv erfcinv elliptic_k:ellipke")
    | _table("atan2 Min:min Max:max Mod:mod beta", count=2)
    | {("elliptic_e", 1): "nthargout(2, @ellipke, {0})"},
    to_whole="{}",
    loop="for {0} = ({1}):({2})",
    branch=("if {}", "elseif {}", "else"),
    end_loop="end",
    end_branch="end",
    end_statement=";",
    first_index=1,
    element=("(", ", ", ")"),
)

PYTHON = Language(
    title="Python",
    printer="sympy.printing.pycode.PythonCodePrinter",
    reserved=" ".join([*keyword.kwlist, "float complex range integrate np special"]),
    constants={"j": "1j", "0j": "0j", "oo": "np.inf", "nan": "np.nan", "pi": "np.pi"},
    functions=_table(f"{_ELEMENTARY} Abs:abs conjugate:conj re:real im:imag arg:angle", "np.")
    | {(name, 1): f"np.arc{name[1:]}({{0}})" for name in _INVERSE.split()}
    | _table("gamma loggamma erf erfc erfi Ei:expi", "special.")
    | _table("besselj:jv bessely:yv besseli:iv besselk:kv", "special.", 2)
    | {
        (name, 1): f"special.{routine}({{0}})[{place}]"
        for routine, names in (
            ("airy", "airyai airyaiprime airybi airybiprime"),
            ("sici", "Si Ci"),
            ("shichi", "Shi Chi"),
            ("fresnel", "fresnels fresnelc"),
        )
        for place, name in enumerate(names.split())
    },
    real_functions=_table("log10 log2 cbrt floor ceiling:ceil sign", "np.")
    | _table("atan2:arctan2 Min:minimum Max:maximum Mod:mod", "np.", 2)
    | _table("erfinv erfcinv zeta elliptic_k:ellipk elliptic_e:ellipe", "special.")
    | _table(
        """beta rf:poch zeta polygamma elliptic_f:ellipkinc elliptic_e:ellipeinc struveh:struve expint:expn
        legendre:eval_legendre chebyshevt:eval_chebyt chebyshevu:eval_chebyu hermite:eval_hermite
        jn:spherical_jn yn:spherical_yn""",
        "special.",
        2,
    )
    | _table("gegenbauer:eval_gegenbauer assoc_laguerre:eval_genlaguerre hyper_1_1:hyp1f1", "special.", 3)
    | _table("jacobi:eval_jacobi hyper_2_1:hyp2f1", "special.", 4)
    | _table("hyper_0_1:hyp0f1", "special.", 2)
    | {(name, 2): f"special.ellipj({{0}}, {{1}})[{k}]" for k, name in enumerate(("sn", "cn", "dn"))}
    | {("LambertW", 1): "np.real_if_close(special.lambertw({0}, tol=1e-15))[()]"},
    whole_order=("polygamma", "expint", "hermite", "jn", "yn"),
    to_whole="int({})",
    loop="for {0} in np.arange({1}, {2} + 1.0):",
    branch=("if {}:", "elif {}:", "else:"),
    end_loop="",
    end_branch="",
)

LANGUAGES = {"c": C, "fortran": FORTRAN, "julia": JULIA, "octave": OCTAVE, "python": PYTHON}
