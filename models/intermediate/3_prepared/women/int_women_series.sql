-- Grain: one row a country, model and union status whose counts the model uses.
-- The cohort model follows all women. So does the regression, unless every count says how many
-- are married: it then follows the married and the unmarried, as in the paper. Where a model
-- follows all women, counts of married women inform the share in union.

with counts as (
    select * from {{ ref('int_census_remainders') }}
    where is_owner and sex != 'male' and (age = 'unknown' or age_from <= 49 and age_to >= 15)
),

union_shares as (
    select * from {{ ref('stg_union_shares') }}
    where age_from >= 15 and age_to <= 49
),

areas as (
    select * from {{ ref('int_places') }}
),

settings as (
    select * from {{ ref('int_settings') }}
),

narrowest as (
    select * from {{ ref('int_narrowest_ages') }}
),

counted as (
    select
        country_id,
        union_status,
        {{ supported_age_width('age_from', 'age_to') }} as age_width,
        bool_or(union_status = 'all' and married is null and remainder > rounding_allowance) as lacks_status
    from counts
    group by all
    having bool_or(age != 'unknown')
),

series as (
    select counted.* replace (greatest(counted.age_width, narrowest.age_width) as age_width)
    from counted
    left join narrowest on counted.country_id = narrowest.country_id
),

everyone as (
    select * from series
    where lacks_status
),

union_ages as (
    select
        country_id,
        age_from,
        age_to
    from counts
    where union_status = 'married'
    union all
    select
        areas.country_id,
        union_shares.age_from,
        union_shares.age_to
    from union_shares
    inner join areas on union_shares.area_id = areas.area_id
),

union_widths as (
    select
        country_id,
        {{ supported_age_width('age_from', 'age_to') }} as age_width
    from union_ages
    group by country_id
),

chosen as (
    select
        series.*,
        'cohort' as model
    from series
    where series.union_status = 'all' and (select settings.cohort_enabled from settings)
    union all
    select
        series.*,
        'regression' as model
    from series
    left join everyone on series.country_id = everyone.country_id
    where (series.union_status = 'all') = (everyone.country_id is not null)
),

-- The regression stands in wherever the cohort model is wanted and cannot be fitted.
modelled as (
    select
        *,
        model = min(model) over (partition by country_id) as is_default_model
    from chosen
    qualify
        is_default_model and (select settings.cohort_enabled from settings)
        or (select settings.regression_enabled from settings)
)

select
    country_id,
    model,
    union_status,
    age_width,
    true as is_modelled,
    is_default_model
from modelled
union all
select
    modelled.country_id,
    modelled.model,
    'married' as union_status,
    greatest(modelled.age_width, union_widths.age_width) as age_width,
    false as is_modelled,
    modelled.is_default_model
from modelled
inner join union_widths on modelled.country_id = union_widths.country_id
where modelled.union_status = 'all'
