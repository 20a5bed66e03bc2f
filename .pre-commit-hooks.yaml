- id: eqarchive-review
  name: eqarchive review
  description: Report displayed equations that are one edit away from following from earlier ones.
  entry: eqarchive review
  language: python
  files: \.(tex|md|qmd|rst|ipynb)$
  require_serial: true
