-- Grain: one row an area, year and age group that the fertility model is fitted to.

select
    country_id,
    area_id,
    year,
    age_from,
    age_to,
    births,
    exposure,
    -- Births and exposure say more than their ratio.
    if(births is null, rate, null) as rate
from {{ ref('int_fertility_rows') }}
where reason_unused is null
