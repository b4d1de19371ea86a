-- Grain: one row a model, country, sex and five-year group under 80, or the whole population.

with bases as (
    select * from {{ ref('int_projection_bases') }}
    where variant = 'backtest'
),

fitted as (
    select * from {{ ref('fit_projection') }}
    where record = 'draws' and variant = 'backtest'
),

ends as (
    select
        structures.*,
        structures.year = bases.last_year as is_outcome,
        {{ age_label('structures.age_from // 5 * 5', 'structures.age_from // 5 * 5 + 4') }} as age
    from {{ ref('int_projection_structures') }} as structures
    inner join bases using (country_id, origin)
    where structures.year in (bases.base_year, bases.last_year)
),

totals as (
    select
        country_id,
        coalesce(sex, 'both') as sex,
        coalesce(age, 'all') as age,
        max(year) as year,
        sum(population) filter (where is_outcome) as outcome,
        sum(population) filter (where not is_outcome) as base
    from ends
    group by grouping sets ((country_id), (country_id, ends.sex, ends.age))
    having ends.age is null or (max(age_to) = min(age_from) + 4 and max(age_to) < 80)
),

paired as (
    select
        totals.*,
        unnest([fitted.model, 'no_growth']) as model,
        unnest([fitted.draws, [totals.base]]) as draws
    from totals
    inner join fitted on totals.country_id = fitted.area_id and totals.sex = fitted.sex and totals.age = fitted.age
    where totals.base is not null and totals.outcome is not null
)

select
    if(age = 'all', 'population', 'population_by_age') as topic,
    * exclude (base) rename (country_id as area_id)
from paired
