id: introduction
title: Introduction
text: >-
  The authors had already treated the oscillator of a fixed-frequency cyclotron (reference 1). Here they
  turn to the synchrocyclotron, whose single dee is swept in frequency by a variable capacitor. The
  practical worry is parasitic oscillation, in which the valve drives one of its own coupling lines in
  place of the dee, or as well as it.


  The source text has none of the five figures. The circuit is therefore reconstructed, and is confirmed
  by the equations that it yields. The measured curves of the third and fifth figures cannot be recovered.
