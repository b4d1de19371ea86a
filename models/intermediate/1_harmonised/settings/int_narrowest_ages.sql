-- Grain: one row a country, with the narrowest age groups that its women are estimated in.
-- Single ages take five times the memory, which a country of very many areas cannot spare.

with units as (
    select * from {{ ref('int_supported_areas') }}
    where is_unit
),

settings as (
    select * from {{ ref('int_settings') }}
)

select
    units.country_id,
    settings.ages = 'auto' and count(*) > 500 as is_too_large,
    if(is_too_large or settings.ages = 'five_year', 5, 1) as age_width
from units
cross join settings
group by units.country_id, settings.ages
