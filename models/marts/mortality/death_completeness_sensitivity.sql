-- Grain: one row an area, sex, pair of censuses, source of deaths, method, range of ages and variant.

with variants as (
    select * from {{ ref('int_completeness_variants') }}
),

series as (
    select * from {{ ref('int_death_series') }}
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    {{ area_columns('areas') }},
    series.sex,
    series.start_year,
    series.end_year,
    series.deaths_source,
    variants.method,
    variants.age_from,
    variants.age_to,
    variants.growth,
    variants.fit,
    variants.comparison,
    variants.is_default_variant,
    variants.completeness,
    variants.completeness_vs_better_census,
    variants.k1_over_k2
from variants
inner join series on variants.series_id = series.series_id
inner join areas on series.area_id = areas.area_id
order by all
