"""What the commands of common packages mean, written as macros over the notation that the reader knows."""

PACKAGES = r"""
\NewDocumentCommand\dv{s O{1} m g g}{\IfNoValueTF{#4}{\frac{\mathrm{d}^{#2}}{\mathrm{d}{#3}^{#2}}}
  {\frac{\mathrm{d}^{#2}#3}{\mathrm{d}{#4}^{#2}}\IfNoValueTF{#5}{}{{#5}}}}
\NewDocumentCommand\pdv{s O{1} m g g}{\IfNoValueTF{#4}{\frac{\partial^{#2}}{\partial{#3}^{#2}}}
  {\IfNoValueTF{#5}{\frac{\partial^{#2}#3}{\partial{#4}^{#2}}}{\frac{\partial^2#3}{\partial#4\partial#5}}}}
\let\derivative\dv \let\odv\dv \let\od\dv \let\partialderivative\pdv
\NewDocumentCommand\dd{o}{\,\mathrm{d}\IfNoValueTF{#1}{}{^{#1}}}
\def\dif{\,\mathrm{d}} \let\differential\dd
\NewDocumentCommand\abs{s m}{\left|#2\right|}
\NewDocumentCommand\norm{s m}{\left\|#2\right\|}
\NewDocumentCommand\vb{s m}{\mathbf{#2}}
\NewDocumentCommand\va{s m}{\vec{#2}}
\NewDocumentCommand\vu{s m}{\hat{\mathbf{#2}}}
\def\vdot{\cdot} \def\dotproduct{\cdot} \def\cross{\times} \def\crossproduct{\times}
\def\grad{\nabla} \def\gradient{\nabla} \def\divergence{\nabla\cdot} \def\curl{\nabla\times}
\def\laplacian{\nabla^2}
\NewDocumentCommand\eval{s m}{\left.#2\right|}
\NewDocumentCommand\expval{s m g}{\left\langle\IfNoValueTF{#3}{#2}{#3|#2|#3}\right\rangle}
\let\ev\expval
\def\order#1{\mathcal{O}(#1)}
\def\pqty#1{(#1)} \def\bqty#1{[#1]} \def\Bqty#1{\{#1\}} \def\vqty#1{\left|#1\right|}
\def\pmqty#1{\begin{pmatrix}#1\end{pmatrix}} \def\bmqty#1{\begin{bmatrix}#1\end{bmatrix}}
\def\vmqty#1{\begin{vmatrix}#1\end{vmatrix}} \let\mdet\vmqty
\def\pmatrix#1{\begin{pmatrix}#1\end{pmatrix}} \def\matrix#1{\begin{matrix}#1\end{matrix}}
\def\cases#1{\begin{cases}#1\end{cases}} \def\eqalign#1{\begin{aligned}#1\end{aligned}}
\def\displaylines#1{\begin{gathered}#1\end{gathered}} \def\cr{\\}
\def\qq#1{\quad\text{#1}\quad} \let\qqtext\qq \def\qc{,\quad} \def\qand{\qq{and}} \def\qfor{\qq{for}}
\def\qif{\qq{if}} \def\qor{\qq{or}} \def\qwhere{\qq{where}} \def\qotherwise{\qq{otherwise}}
\def\flatfrac#1#2{{\frac{#1}{#2}}} \let\nicefrac\flatfrac \let\sfrac\flatfrac
\def\slantfrac#1#2{\frac{#1}{#2}} \def\onehalf{\frac12}
\NewDocumentCommand\SI{o m o m}{\num{#2}\si{#4}}
\NewDocumentCommand\qty{g g}{\IfNoValueTF{#1}{}{\IfNoValueTF{#2}{\{#1\}}{\num{#1}\si{#2}}}}
\NewDocumentCommand\unit{o m}{\IfNoValueTF{#1}{}{#1}\si{#2}}
\NewDocumentCommand\ang{o m}{\num{#2}^\circ}
\def\degree{^\circ} \def\textdegree{^\circ} \def\arcdeg{^\circ} \def\micron{\si{um}}
\def\ensuremath#1{\protectmath{#1}}
\def\textsubscript#1{_{\text{#1}}} \def\textsuperscript#1{^{\text{#1}}} \def\sb{_} \def\sp{^}
\def\textcolor#1#2{{#2}} \def\colorbox#1#2{{#2}} \def\cancelto#1#2{{#1}} \def\texorpdfstring#1#2{#1}
\def\root#1\of#2{\sqrt[#1]{#2}}
"""

STRUCTURE = frozenset(
    r"""\begin \end \chapter \section \subsection \subsubsection \paragraph \title \author \label \ref \eqref
    \input \include \item \tag \nonumber \par \frac \sqrt \left \right \[ \] \( \) \\ \Re \Im \si \num
    \begin{equation} \end{equation} \begin{document} \end{document}""".split()  # noqa: SIM905
)
"""Commands that keep their meaning, however a document restyles them."""
