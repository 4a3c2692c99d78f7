project:
  type: website
  resources: ["fonts/*"]
  render:
    - index.ipynb
    - "[0-9]_*/*.ipynb"
    - "evidence/*.ipynb"
    - "reference/*.qmd"
    - "internals/*/*.ipynb"

format:
  html:
    theme: default
    css: styles.css
    include-after-body: [fit_maths.html, pan_figures.html, search_order.html]
    lightbox: true
    toc: true
    toc-depth: 3
    html-math-method: mathml
    code-overflow: scroll
    grid:
      body-width: 900px

format-links: false
filters: [readme_links.lua, folding.lua, needs.lua]

website:
  search: true
  page-navigation: true
  navbar:
    background: primary
  sidebar:
    style: floating
    collapse-level: 1
    contents:
      - text: Start here
        href: index.ipynb
      - section: Guide
        contents: "0_guide/*.ipynb"
      - section: "The paper: model"
        contents: "1_model/*.ipynb"
      - section: "The paper: estimators"
        contents: "2_estimators/*.ipynb"
      - section: "The paper: bootstrap"
        contents: "3_bootstrap/*.ipynb"
      - section: "The paper: tests"
        contents: "4_tests/*.ipynb"
      - section: "Ours: other data"
        contents: "5_other_data/*.ipynb"
      - section: "Ours: other answers"
        contents: "6_other_answers/*.ipynb"
      - section: Simulation
        contents: "7_simulation/*.ipynb"
      - section: Evidence
        contents: "evidence/*.ipynb"
      - section: Reference
        contents: "reference/*.qmd"
      - section: "Appendix: internals"
        contents:
          - section: Errors and arrays
            contents: "internals/base/*.ipynb"
          - section: The solver
            contents: "internals/solver/*.ipynb"
          - section: Preparing the data
            contents: "internals/data/*.ipynb"
          - section: Opening files
            contents: "internals/files/*.ipynb"
          - section: Carrying out an analysis
            contents: "internals/analysis/*.ipynb"
          - section: Answering questions
            contents: "internals/results/*.ipynb"
          - section: Printing and drawing
            contents: "internals/display/*.ipynb"
          - section: Functions and the command
            contents: "internals/interface/*.ipynb"
          - section: Keeping results
            contents: "internals/storage/*.ipynb"

metadata-files: [nbdev.yml]
