-- Grain: one row an area, pair of years, union status, model and measure.
-- Pairs are formed from the first year, the last year and every year that ends in 0.

with draws as (
    select * from {{ ref('int_women_draws') }}
),

settings as (
    select * from {{ ref('int_settings') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

status as (
    select * from {{ ref('int_fit_status') }}
),

series as (
    select distinct
        country_id,
        model,
        is_default_model
    from {{ ref('int_women_series') }}
),

ends as (
    select draws.*
    from draws
    cross join settings
    where draws.year % 10 = 0 or draws.year in (settings.first_year, settings.last_year)
),

paired as (
    select
        earlier.area_id,
        earlier.union_status,
        earlier.model,
        earlier.year as start_year,
        later.year as end_year,
        unnest(earlier.draws) as start_count,
        unnest(later.draws) as end_count
    from ends as earlier
    inner join ends as later
        on
            earlier.area_id = later.area_id
            and earlier.union_status = later.union_status
            and earlier.model = later.model
            and earlier.year < later.year
),

rates as (
    select
        * exclude (start_count, end_count),
        list({{ linear_change('start_count', 'end_count', 'end_year - start_year') }}) as linear,
        list({{ exponential_change('start_count', 'end_count', 'end_year - start_year') }}) as exponential
    from paired
    group by all
),

by_measure as (
    select
        * exclude (linear, exponential),
        unnest(['linear', 'exponential']) as measure,
        unnest([linear, exponential]) as draws
    from rates
)

select
    {{ area_columns('areas') }},
    by_measure.start_year,
    by_measure.end_year,
    by_measure.union_status,
    by_measure.model,
    by_measure.measure,
    {{ estimate('by_measure.draws') }},
    series.is_default_model,
    status.is_converged,
    status.is_approximate
from by_measure
inner join areas on by_measure.area_id = areas.area_id
left join series on areas.country_id = series.country_id and by_measure.model = series.model
left join status on areas.country_id = status.country_id and by_measure.model = status.topic
order by
    areas.area_id, by_measure.model, by_measure.union_status,
    by_measure.start_year, by_measure.end_year, by_measure.measure
