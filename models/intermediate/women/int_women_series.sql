-- Grain: one row a country and union status whose counts a model uses.
-- If every count of women says how many are married, married and unmarried women are regressed,
-- as in the paper. Otherwise all women are, and counts of married women inform the share in union.

with counts as (
    select * from {{ ref('int_census_remainders') }}
    where is_owner and sex != 'male' and (age = 'unknown' or age_from <= 49 and age_to >= 15)
),

union_shares as (
    select * from {{ ref('stg_union_shares') }}
    where age_from >= 15 and age_to <= 49
),

areas as (
    select * from {{ ref('int_areas') }}
),

series as (
    select
        country_id,
        union_status,
        {{ supported_age_width('age_from', 'age_to') }} as age_width,
        bool_or(union_status = 'all' and married is null and remainder > rounding_allowance) as lacks_status
    from counts
    group by all
    having bool_or(age != 'unknown')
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
)

select
    series.country_id,
    series.union_status,
    series.age_width,
    true as is_regressed
from series
left join everyone on series.country_id = everyone.country_id
where (series.union_status = 'all') = (everyone.country_id is not null)
union all
select
    everyone.country_id,
    'married' as union_status,
    greatest(everyone.age_width, union_widths.age_width) as age_width,
    false as is_regressed
from everyone
inner join union_widths on everyone.country_id = union_widths.country_id
