site_name: calcsheets examples
docs_dir: content

extra:
  # These fill the title block of every PDF page.
  calcbook:
    name: Example building
    number: EX-001
    client: Example client
    status: Not for construction
    paper: A4
    verification: true
    revisions:
      - {revision: A, date: 2026-12-01, description: First issue}
    # These open the design basis. The codes, materials, combinations and exclusions are added from the sheets.
    basis:
      building: >
        An imaginary office building with a two-level annex. The other columns in this book are
        separate examples of each design code and each kind of column.
      building_code: IBC 2021, for the building and its annex
      load_standard: ASCE 7-16, for the building and its annex
      structural_system: Cast-in-place concrete beams, slabs and columns, on spread footings
      lateral_system: >
        Shear walls brace level 1 and the annex in both directions. On level 2, moment frames
        resist wind along y, and shear walls resist it along x.
      seismic:
        Building and annex: Seismic Design Category A
        Column SF1: a separate example of a special moment frame
      analysis:
        - Member forces are assumed values that stand for a first-order elastic analysis.
        - The forces of the annex are assumed values in the format of an ETABS export.

hooks:
  - site_hooks/compute_sheets.py

plugins:
  - search
  - offline  # the site works from a folder, with no server

theme:
  name: material
  font: false  # fetches nothing from the internet
  features: [navigation.sections, toc.follow]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: white
      toggle: {icon: material/weather-night, name: Dark mode}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: black
      toggle: {icon: material/weather-sunny, name: Light mode}

markdown_extensions: [admonition, footnotes]
