project:
  type: website
  render:
    - "/*.ipynb"

format:
  html:
    theme: default
    css: styles.css
    toc: true
    toc-depth: 3
    html-math-method: mathml
    code-overflow: scroll
    grid:
      body-width: 900px

format-links: false
filters: [readme_links.lua]

website:
  search: true
  page-navigation: true
  navbar:
    background: primary
  sidebar:
    style: floating
    collapse-level: 2
    contents:
      - text: Start here
        href: index.ipynb
      - section: Tutorials
        contents:
          - 50_retinopathy.ipynb
          - 51_breast_cancer.ipynb
          - 52_your_own_file.ipynb
          - 53a_choosing.ipynb
          - 54_quantreg.ipynb
      - section: The method
        contents:
          - 00_model.ipynb
          - section: The solver
            contents:
              - 05_programme.ipynb
              - 07_solver.ipynb
              - 06_band.ipynb
          - section: Estimators
            contents:
              - 10_protocol.ipynb
              - 11_peng_huang.ipynb
              - 08_kaplan_meier.ipynb
              - 09_identification.ipynb
              - 12_portnoy.ipynb
              - 13_bandwidth.ipynb
              - 14_wang_wang.ipynb
              - 15_censoring.ipynb
              - 16_de_backer.ipynb
          - section: Bootstrap theory
            contents:
              - 20_bootstrap.ipynb
              - 21_replicates.ipynb
              - 22_calibration.ipynb
          - section: Tests and effects
            contents:
              - 23_tests.ipynb
              - 24_bands.ipynb
              - 25_power.ipynb
              - 26_santanna.ipynb
          - 55_departures.ipynb
      - section: Evidence
        contents:
          - 56_paper_tables.ipynb
          - 57_trust.ipynb
          - 53b_side_by_side.ipynb
          - 58_speed.ipynb
      - section: Reference
        contents:
          - 59a_reference.ipynb
          - 59b_contributing.ipynb
          - section: The rest of the source
            contents:
              - 01_errors.ipynb
              - 02_levels.ipynb
              - 03_sample.ipynb
              - 04_kernels.ipynb
              - 30_columns.ipynb
              - 31_design.ipynb
              - 32_data_checks.ipynb
              - 33_study.ipynb
              - 34_analysis.ipynb
              - 35_effects.ipynb
              - 36_plots.ipynb
              - 37_summary.ipynb
              - 38_fit.ipynb
              - 39a_hypotheses.ipynb
              - 39b_comparison.ipynb
              - 39c_compare.ipynb
              - 39d_santanna_test.ipynb
              - 39e_datasets.ipynb
              - 40_scenarios.ipynb
              - 41_warp_speed.ipynb
              - 42_simulate.ipynb
              - 43_cells.ipynb
              - 44_files.ipynb
              - 45_command_line.ipynb
              - 49_init.ipynb

metadata-files: [nbdev.yml]
