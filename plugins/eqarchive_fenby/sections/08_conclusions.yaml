id: conclusions
title: 8. Conclusions
text: >
  The symmetry that lets a ring look anywhere also denies it a fixed taper. Low side-lobes from one
  ring cost half the aperture. Two rings use it better, at the price of more elements. Either way the
  close spacing brings coupling and shadowing, which limit how low the lobes can be made in practice.
