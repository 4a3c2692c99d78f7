project:
  type: website
  resources: ["fonts/*"]
  render:
    - index.ipynb
    - "[0-9]_*/*.ipynb"
    - "evidence/*.ipynb"
    - "reference/*.qmd"

format:
  html:
    theme: default
    css: styles.css
    include-after-body: fit_maths.html
    toc: true
    toc-depth: 3
    html-math-method: mathml
    code-overflow: scroll
    grid:
      body-width: 900px

format-links: false
filters: [readme_links.lua, folding.lua]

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
      - section: Evidence
        contents: "evidence/*.ipynb"
      - section: Reference
        contents: "reference/*.qmd"
      - section: The model
        contents: "1_model/*.ipynb"
      - section: The solver
        contents: "2_solver/*.ipynb"
      - section: Estimators
        contents:  # the paper's estimators first, and then those for other kinds of data
          - auto: "3_estimators/05*.ipynb"
          - auto: "3_estimators/[1-6]*.ipynb"
          - auto: "3_estimators/0[6-9]*.ipynb"
          - auto: "3_estimators/[7-9]*.ipynb"
      - section: Tests and bands
        contents: "4_inference/*.ipynb"
      - section: Reading data
        contents: "5_data/*.ipynb"
      - section: Display
        contents: "6_display/*.ipynb"
      - section: Results
        contents: "7_results/*.ipynb"
      - section: Interface
        contents: "8_interface/*.ipynb"
      - section: Simulation
        contents: "9_simulation/*.ipynb"

metadata-files: [nbdev.yml]
