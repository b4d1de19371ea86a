"""What stands between a dbt model and a Pyro model: jobs, workers, the cache and the fit table."""
