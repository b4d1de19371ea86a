models:
  - name: fits
    description: >
      How each model was fitted to a country, and whether it converged. One row a fit.
    data_tests:
      - unique_key:
          arguments: {columns: [fit_id]}
    columns:
      - {name: fit_id, description: '{{ doc("fit_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: model, description: '{{ doc("model") }}'}
      - name: union_status
        description: The union status that was fitted, for models that are fitted to one.
      - {name: variant, description: '{{ doc("variant") }}'}
      - name: engine
        description: mcmc, svi or nuts.
      - name: seed
        description: The study's seed.
      - name: input_hash
        description: A hash of the inputs, settings, seed and code. It is the fit's key in the cache.
      - name: seconds
        description: How long the fit took when it was made.
      - name: max_rhat
        description: The largest R-hat of a parameter or a published value. Empty for svi.
      - name: min_ess
        description: The smallest bulk or tail effective sample size. Empty for svi.
      - name: divergences
        description: Divergent transitions. Only gradient-based samplers can have any.
      - name: is_converged
        description: True if R-hat is at most 1.01, ESS at least 400 and under 1% of transitions diverged.
      - {name: is_approximate, description: '{{ doc("is_approximate") }}'}

  - name: model_checks
    description: >
      Posterior predictive checks. One row a fit, observed outcome and statistic.
    data_tests:
      - unique_key:
          arguments: {columns: [fit_id, outcome, statistic]}
    columns:
      - {name: fit_id, description: '{{ doc("fit_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: model, description: '{{ doc("model") }}'}
      - name: union_status
        description: The union status that was fitted, for models that are fitted to one.
      - name: outcome
        description: The data that were replicated.
      - name: statistic
        description: What was compared, for the outcome or for its standardised residuals.
      - name: p_value
        description: How often replicated data gave a larger statistic than the real data.
      - name: is_misfit
        description: True if the p-value is under 0.05 or over 0.95.

  - name: notes
    description: >
      What was missing, left out or assumed. One row a country and note.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - name: code
        description: The kind of note.
      - name: message
        description: The note.

  - name: lotka_metadata
    description: >
      What made this file. One row.
    columns:
      - name: format_version
        description: The version of the layout of these tables.
      - name: lotka_version
        description: The release of Lotka.
      - name: first_year
        description: The first year estimated.
      - name: last_year
        description: The last year estimated.
      - name: engine
        description: mcmc, svi or nuts.
      - name: draws
        description: The posterior draws behind each estimate.
      - name: seed
        description: The seed of the random numbers.

  - name: published_comparison
    description: >
      A paper's printed results beside Lotka's. One row a printed figure.
    data_tests:
      - unique_key:
          arguments: {columns: [paper, quantity]}
    columns:
      - name: paper
        description: The publication.
      - name: table
        description: Its table.
      - name: quantity
        description: What the figure is.
      - name: published
        description: The printed value.
      - name: ours
        description: Lotka's value.
      - name: tolerance
        description: The largest difference that counts as reproduced.
      - name: status
        description: reproduced, differs or not_comparable.
      - name: reason
        description: What the comparison does and does not show.

  - name: intake_notes
    description: What was assumed or left out in reading each file. One row a file and note.
    columns:
      - {name: file, description: 'The file, and its sheet if it has one.'}
      - {name: message, description: What was done.}

  - name: source_rows
    description: >
      Where a row came from, if its source_row is above 100 million and so not a row of a file. One row for each.
    columns:
      - {name: table_name, description: The study table.}
      - {name: source_row, description: The number that notes and other tables use for the row.}
      - {name: file, description: The file that it came from.}
      - {name: sheet, description: 'The sheet, in a workbook.'}
      - {name: file_row, description: Its row there. Empty if it was summed from microdata.}
      - {name: file_column, description: 'Its column there, if the table was wide.'}
