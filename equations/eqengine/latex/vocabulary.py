"""The commands, signs and words of LaTeX mathematics that the reader knows."""

import unicodedata
from functools import cache

from eqengine.syntax.latex import GREEK


def _table(**groups: str) -> dict[str, str]:
    return {spelling: key for key, spellings in groups.items() for spelling in spellings.split()}


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


GREEK_NAMES = GREEK | _set("varepsilon vartheta varpi varrho varsigma varphi varkappa")
LETTERS = (
    {f"\\{prefix}{name}": name for name in GREEK_NAMES for prefix in ("", "up")}
    | {f"\\var{name}": name for name in GREEK if name[0].isupper()}
    | {f"\\Up{name.lower()}": name for name in GREEK if name[0].isupper()}
    | _table(ell=r"\ell ℓ", hbar=r"\hbar \hslash ℏ ħ", i=r"\imath \i", j=r"\jmath \j", mu=r"µ \textmu \micro")
    | _table(
        Omega="\\textohm \\ohm \u2126",
        Delta=r"∆ \triangle \bigtriangleup \vartriangle",
        epsilon="ϵ",
        phi="ϕ",
        vartheta="ϑ",
        varrho="ϱ",
    )
)
ANGLES = _set("theta vartheta phi varphi psi Theta Phi")

SIGNS = {
    spelling: sign
    for sign, spellings in {
        "+": "+", "-": "- − – —", "/": r"/ \slash ∕", "÷": r"\div ÷", "*": r"* \ast \star ∗",
        "·": r"\cdot \cdotp \centerdot \bullet · ⋅ ∙", "×": r"\times ×", "±": r"\pm ±", "∓": r"\mp ∓",
        "=": "=", "≡": r"\equiv ≡ \coloneqq \coloneq \eqqcolon \triangleq \doteq ≔ ≜",
        "≈": r"\approx \simeq \cong \approxeq \thickapprox \fallingdotseq ≈ ≃ ≅", "∼": r"\sim ∼",
        "≠": r"\neq \ne ≠", "<": r"< \lt", ">": r"> \gt",
        "≤": r"\leq \le \leqslant \leqq ≤", "≥": r"\geq \ge \geqslant \geqq ≥",
        "≲": r"\lesssim \lessapprox \la ≲", "≳": r"\gtrsim \gtrapprox \ga ≳",
        "≪": r"\ll ≪", "≫": r"\gg ≫", "∝": r"\propto \varpropto ∝", "∈": r"\in ∈",
        "→": r"\to \rightarrow \longrightarrow \mapsto \leftarrow \gets \leftrightarrow → ←",
        "⇒": r"""\Rightarrow \Longrightarrow \implies \iff \Leftrightarrow \Longleftrightarrow \therefore
            \leadsto ⇒ ⇔ ∴""",
        ",": ",", ";": ";", ".": ".", ":": r": \colon", "!": "!", "%": r"\%", "∀": r"\forall ∀",
        "…": r"\ldots \cdots \dots \vdots \ddots \dotsb \dotsc \dotsm \hdots … ⋯",
        "∞": r"\infty ∞", "∂": r"\partial ∂", "∇": r"\nabla ∇", "∥": r"\parallel ∥", "⊥": r"\perp \bot ⊥",
        "°": r"\circ °", "′": r"\prime", "†": r"\dagger \dag †", "⊤": r"\top \intercal", "∠": r"\angle ∠",
        "⊙": r"\odot \sun ⊙", "⊕": r"\oplus \earth ⊕", "↑": r"\uparrow", "↓": r"\downarrow",
        "∫": r"\int \intop ∫", "∮": r"\oint \iint \iiint \oiint ∮ ∬", "∑": r"\sum ∑", "∏": r"\prod ∏",
        "mod": r"\bmod \mod",
    }.items()
    for spelling in spellings.split()
}  # fmt: skip
RELATIONS = {
    "=": "=", "≡": "=", "≈": "~=", "∼": "~=", "≠": "!=", "<": "<", ">": ">", "≤": "<=", "≥": ">=",
    "≲": "<=", "≳": ">=",
}  # fmt: skip
OTHER_RELATIONS = {
    "≪": "'much less than' is not a claim that can be checked",
    "≫": "'much greater than' is not a claim that can be checked",
    "∝": "it is a proportionality",
    "∈": "it states membership of a set",
    "→": "an arrow is not a relation between values",
}
SCRIPT_WORDS = {
    "*": "star", "⊙": "sun", "⊕": "earth", "∥": "parallel", "⊥": "perp", "∞": "inf", "°": "o", "′": "prime",
    "↑": "up", "↓": "down", "†": "dagger", "+": "plus", "-": "minus", "→": "to", "<": "lt", ">": "gt",
    "×": "cross", "%": "percent", "∑": "Sigma", "∂": "d", "∇": "nabla", "±": "pm", "∓": "mp",
}  # fmt: skip

OPENING = {"(": "(", "[": "[", "\\lbrack": "[", "\\{": "{", "\\lbrace": "{", "\\langle": "⟨", "⟨": "⟨"}
OPENING |= {"\\lfloor": "⌊", "\\lceil": "⌈", "\\lvert": "|", "\\lVert": "‖"}
CLOSING = {")": "(", "]": "[", "\\rbrack": "[", "\\}": "{", "\\rbrace": "{", "\\rangle": "⟨", "⟩": "⟨"}
CLOSING |= {"\\rfloor": "⌊", "\\rceil": "⌈", "\\rvert": "|", "\\rVert": "‖"}
BARS = {"|": "|", "\\vert": "|", "\\mid": "|", "\\|": "‖", "\\Vert": "‖", "‖": "‖"}
SIZES = {"\\left": "open", "\\right": "close", "\\mleft": "open", "\\mright": "close", "\\middle": ""} | {
    f"\\{size}{end}": side
    for size in ("big", "Big", "bigg", "Bigg")
    for end, side in (("", ""), ("m", ""), ("l", "open"), ("r", "close"))
}

FONTS = _table(
    rm=r"\mathrm \mathup \mathsf \mathtt \operatorname \symup",
    bf=r"\mathbf \boldsymbol \bm \pmb \mathbold \bold \symbf \mathbfit \Vec",
    cal=r"\mathcal \mathscr",
    bb=r"\mathbb \mathds \Bbb",
    frak=r"\mathfrak",
    it=r"\mathit \mathnormal",
)
FONT_SWITCHES = _table(rm=r"\rm \sf \tt", bf=r"\bf \boldmath", cal=r"\cal", it=r"\it \mit")
TEXTS = _set(r"\text \mbox \hbox \textrm \textnormal \textit \textsf \texttt \textup \textsc \emph \textbf")
ACCENTS = _table(
    hat=r"\hat \widehat", bar=r"\bar \overline", tilde=r"\tilde \widetilde", vec=r"\vec \overrightarrow",
    dot=r"\dot", ddot=r"\ddot", dddot=r"\dddot", check=r"\check", breve=r"\breve", ring=r"\mathring",
    under=r"\underline \underbar",
)  # fmt: skip
FRACTIONS = _set(r"\frac \dfrac \tfrac \cfrac")
BINOMIALS = _set(r"\binom \dbinom \tbinom")
THIN_SPACES = _set(r"\, \; \: \> ~ \thinspace \medspace \thickspace \enspace \enskip \space") | {"\\ "}
INVISIBLE = frozenset("\u200b\u2061\u2062\u2063\ufeff")
WIDE_SPACES = _set(r"\quad \qquad \hfill")
IGNORED = INVISIBLE | _set(
    r"""\! \displaystyle \textstyle \scriptstyle \scriptscriptstyle \limits \nolimits \relax \protect \xspace
    \strut \mathstrut \allowbreak \nobreak \displaybreak \par \/ \- \small \large \Large \LARGE \huge \Huge
    \normalsize \footnotesize \scriptsize \tiny \hline \centering \noindent \qedhere \negthinspace
    \negmedspace \unskip \ignorespaces \NoValue \qed \newline $"""
)
IGNORED_WITH_ARGUMENT = _set(
    r"""\phantom \hphantom \vphantom \vspace \color \index \noalign \footnote \cite
    \require \marginnote \rule \ref \eqref"""
)
STRIKES = _set(r"\cancel \bcancel \xcancel \sout")
WRAPPERS = _set(
    r"""\boxed \fbox \protectmath \mathop \mathrel \mathbin \mathord \mathinner \smash \lefteqn
    \mathclap \mathllap \mathrlap \shoveleft \shoveright \substack \Aboxed \mathopen \mathclose"""
)

GUESSES = _table(
    bold=r"\vector \vect \vv \ve \bvec \vecb \mat \mtx \matr \tensor \tens \mb \mbf \bs \bb \bfv",
    unit=r"\uvec \unitvec \unitvector \uv \bhat",
    upright=r"\mr \mrm \tx \txt \up",
)
"""Names that authors often give to their own macros, for a fragment that comes without its preamble."""

DISPLAYS = _set(
    "equation align eqnarray gather multline flalign alignat displaymath dmath IEEEeqnarray xalignat empheq"
)
ALIGNMENTS = DISPLAYS | _set("split aligned gathered alignedat multlined subequations math")
MATRICES = {"pmatrix": "(", "bmatrix": "[", "Bmatrix": "{", "vmatrix": "|", "Vmatrix": "‖"}
COLUMN_ARGUMENT = _set("array alignat alignedat xalignat IEEEeqnarray empheq subarray tabular")

FUNCTIONS = {
    name: name
    for name in _set(
        """sin cos tan cot sec csc sinh cosh tanh coth sech csch exp log ln lg arg erf erfc sinc sqrt Si Ci Ei
        asin acos atan atan2 asinh acosh atanh floor sign det grad div curl lim erfi erfinv erfcinv Shi Chi"""
    )
} | _table(
    asin="arcsin", acos="arccos", atan="arctan arctg", acot="arccot", asec="arcsec", acsc="arccsc",
    asinh="arsinh arcsinh", acosh="arcosh arccosh", atanh="artanh arctanh", acoth="arcoth arccoth",
    asech="arsech", acsch="arcsch", csc="cosec", tan="tg", atan2="arctan2", re="Re real", im="Im imag",
    Min="min", Max="max", sign="sgn", Abs="abs", Mod="mod", ceiling="ceil", curl="rot", trace="tr Tr trace",
    conjugate="conj", log10="log10", log2="log2",
)  # fmt: skip
CONDITION_WORDS = _set("for if when whenever provided at on in as unless")
JOINING_WORDS = _set(
    """and where with or so thus hence then therefore i.e. e.g. since because but while whereas giving gives
    implies which that also here let using"""
)


@cache
def is_standard(command: str) -> bool:
    """Whether it is one of LaTeX's own signs, and so not an author's name for a symbol."""
    from pylatexenc.latex2text import get_default_latex_context_db

    known = get_default_latex_context_db().get_macro_spec(command[1:]) is not None
    return known or not command[1:].isalpha() or command[1:] in _OTHER_COMMANDS


_OTHER_COMMANDS = _set(
    """sup inf limsup liminf gcd deg dim ker hom Pr pmod Box square bigcup bigcap bigoplus bigotimes not else
    fi ifx ifnum ifdim csname expandafter mqty ket bra braket comm mel atop"""
)


def greek_letter(character: str) -> str:
    """The name of a Greek letter typed as itself, or ''."""
    words = unicodedata.name(character[0], "").split()
    if len(character) > 1 or words[:1] != ["GREEK"]:
        return ""
    name = words[-1].lower().replace("lamda", "lambda")
    return name.capitalize() if "CAPITAL" in words else name
