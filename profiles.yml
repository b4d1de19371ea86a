lotka:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('LOTKA_WORK_DATABASE', 'target/work.duckdb') }}"
      schema: main
      threads: 4
      keep_open: true
      config_options:
        autoinstall_known_extensions: false
        # Parallel sums differ in their last digit from run to run, and so would the fits.
        threads: 1
        memory_limit: 1GB
