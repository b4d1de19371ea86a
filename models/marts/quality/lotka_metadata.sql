-- Grain: one row.

select
    {{ var('format_version') }} as format_version,
    study.lotka_version,
    settings.first_year,
    settings.last_year,
    settings.engine,
    settings.draws,
    settings.seed
from {{ ref('int_settings') }} as settings
cross join {{ ref('study_settings') }} as study
