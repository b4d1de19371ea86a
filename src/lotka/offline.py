"""DuckDB's settings for every connection outside dbt."""

# Nothing is downloaded, whatever a query asks for.
OFFLINE: dict[str, str | bool | int | float | list[str]] = {"autoinstall_known_extensions": False}
