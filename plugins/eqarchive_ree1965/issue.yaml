format: 1
id: ree1965
journal: The Radio and Electronic Engineer
publisher: The Institution of Electronic and Radio Engineers
volume: 30
number: 4
month: October
year: 1965
summary: >
  The journal of the Institution of Electronic and Radio Engineers, which was founded in 1925 and chartered in 1961.
  This number has five papers, on loaded waveguides, ring arrays, a synchrocyclotron's oscillator, a parametric
  amplifier and propagation over the North Sea, and the month's table of standard frequencies. The last two papers were
  written for a conference on u.h.f. television held that November.

contents:
  - title: "Editorial: Short, and to the point"
    text: >
      Engineers have little time to read and less to write, so small advances go unreported. The editorial, signed A. G. W.,
      asks members and others for two kinds of brief contribution: short papers complete in themselves, and letters that
      discuss a paper already published. The Papers Committee promises both a simpler refereeing and quick publication. The
      Institution's Proceedings, and those of its Divisions, invite the same.

  - title: Institution notices
    notices:
      - title: Symposium on electronics, measurement and control in ships and shipbuilding
        text: >
          Registration is open for a meeting at the University of Strathclyde, Glasgow, from 12 to 15 April 1966. The Scottish
          sections of the Institution and of the Institution of Electrical Engineers are arranging it with the Institution of
          Engineers and Shipbuilders in Scotland. It covers how ships are built, driven, navigated and run, how
          their cargo is handled, and how their data are logged.
      - title: Conference on applications of thin films in electronic engineering
        text: >
          Papers are sought for an international conference at Imperial College, London, between 11 and 15 July 1966, held with
          the Institution of Electrical Engineers under a committee chaired by Professor J. C. Anderson. It will cover the making
          of films, thin-film components and integrated circuits, magnetic and superconducting computer stores, and other uses
          such as strain gauges. Synopses of about 200 words are due by 30 November, or by 31 December from abroad.
      - title: International conference on u.h.f. television
        text: >
          The conference meets at the Institution of Electrical Engineers in London on 22 and 23 November 1965. Its sponsors are
          the two Institutions, the United Kingdom and Eire Section of the I.E.E.E., and the Television Society. The papers by
          Pearson and Stark in this number are to be read there.
      - title: Canadian Division
        text: Members in Canada and the United States are asked to write to the Institution's office in Ottawa.

  - paper: chatterjee
  - paper: fenby
  - paper: mallik
  - paper: pearson
  - paper: npl

  - title: I.E.C. information
    notices:
      - title: Conference on electrical equipment of machine tools
        text: >
          Technical Committee 44 of the International Electrotechnical Commission met in Coventry, with 35 delegates from eleven
          countries. It passed a Recommendation on the electrical equipment of machine tools for publication. A supplement for
          mass-production machines is already before the 39 member countries, and one on electronic equipment will follow, dealing
          with working conditions, supplies, marking, components, safety, wiring and tests. A British guide to stating operating
          requirements and lists of colours for push-buttons and lamps go to the national committees. The meeting also looked at
          numerical control, and set up working groups on diagrams and cable connections.
      - title: Annual report for 1964
        text: >
          The Commission's Central Office has reported on the year: the work of its Council and committees, its dealings with the
          International Organization for Standardization, and its publications and drafts. The British Standards Institution sells
          the report for 30 shillings.

  - paper: stark

  - title: Of current interest
    notices:
      - title: Research contract for computer typesetting
        text: >
          The Ministry of Technology has placed its first contract with a university: £95,000 to Newcastle upon Tyne, for three to
          four years' work on setting type by computer. The aims are adaptable programs for preparing, editing and composing copy,
          and a way to publish computer output with no retyping. Two years on programs and keyboards come first, and then a trial
          service on a fast photocomposing machine. Unions, printers and publishers are to take part.
      - title: Transistors in the G.P.O. telephone network
        text: >
          Valve repeaters needed a building and a power supply every 3 to 6 miles; transistor ones fit in a roadside box and are fed
          along the cable. The Post Office had some 13 such line systems in early 1965, and plans about 200 by 1969. Systems of 300
          circuits on 0.174 in coaxial cable are working, and ones of 960 are nearly ready. For 15 to 40 miles, pulse code modulation
          puts 23 circuits on four wires that would otherwise carry two, and resists noise and crosstalk. It is on trial on three
          routes.
      - title: Research into circuit techniques
        text: >
          The Science Research Council has granted £19,650 to the electrical engineering department at Newcastle upon Tyne, which
          with an earlier grant makes £24,500. Dr A. G. J. Holt directs the work, on circuits that do without inductors, as
          microcircuits and thin films must, and on making circuits less sensitive to the tolerances of their components.
