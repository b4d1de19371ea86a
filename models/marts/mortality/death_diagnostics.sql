-- Grain: one row an area, sex, pair of censuses, source of deaths and exact age.

with points as (
    select * from {{ ref('int_growth_balance_points') }}
    where growth = 'log'
),

fitted as (
    select * from {{ ref('int_growth_balance') }}
    where is_chosen and growth = 'log' and fit = 'sd_ratio'
),

generations as (
    select
        runs.series_id,
        runs.group_from as age_from,
        any_value(runs.exact_age) filter (where runs.method = 'seg') as seg_completeness,
        any_value(runs.exact_age) filter (where runs.growth = 'log') as ggb_seg_completeness
    from {{ ref('int_extinct_generations') }} as runs
    semi join fitted using (series_id, age_from, age_to)
    where isfinite(runs.exact_age)
    group by all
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
    points.age_from,
    points.death_rate,
    points.residual_death_rate,
    fitted.intercept + fitted.slope * points.death_rate as fitted_death_rate,
    generations.seg_completeness,
    generations.ggb_seg_completeness,
    coalesce(points.age_from between fitted.age_from and fitted.age_to, false) as is_fitted
from points
inner join series on points.series_id = series.series_id
inner join areas on series.area_id = areas.area_id
left join fitted on points.series_id = fitted.series_id
left join generations on points.series_id = generations.series_id and points.age_from = generations.age_from
order by series.series_id, points.age_from
