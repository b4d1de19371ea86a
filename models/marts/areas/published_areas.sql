-- Grain: one row a current area.
-- The study's own `areas` table holds the plain name in dbt.
{{ config(alias='areas') }}

with areas as (
    select * from {{ ref('int_areas') }}
)

select
    {{ area_columns('areas') }},
    parent_id,
    country_id,
    m49
from areas
order by country_id, area_level, area_id
