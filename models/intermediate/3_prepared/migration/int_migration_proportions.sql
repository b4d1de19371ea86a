-- Grain: one row a unit, date, sex, union status and age group.
-- Ages 15-49 come in the narrowest groups that all of a country's tables by age support.
-- A group that a table leaves out had no migrants.

with net as (
    select * from {{ ref('int_net_migration') }}
),

narrowest as (
    select * from {{ ref('int_narrowest_ages') }}
),

table_widths as (
    select
        net.country_id,
        net.census_date,
        net.sex,
        net.union_status,
        greatest({{ supported_age_width('net.age_from', 'net.age_to') }}, any_value(narrowest.age_width)) as age_width
    from net
    left join narrowest on net.country_id = narrowest.country_id
    group by all
),

widths as (
    select
        * exclude (age_width),
        if(age_width = 35, 35, max(age_width) filter (where age_width < 35) over (partition by country_id))
            as age_width
    from table_widths
),

series as (
    select
        country_id,
        unit_id,
        census_date,
        sex,
        union_status,
        bool_or(is_shared_out) as is_shared_out,
        bool_or(single_age between 15 and 49) as has_ages_15_49
    from net
    group by all
),

padded as (
    select
        series.*,
        net.single_age,
        net.arrivals,
        net.departures
    from series
    inner join net using (unit_id, census_date, sex, union_status)
    union all
    select
        *,
        {{ each_age(15, 49) }} as single_age,
        0 as arrivals,
        0 as departures
    from series
    where has_ages_15_49
),

grouped as (
    select
        padded.country_id,
        padded.unit_id,
        padded.census_date,
        padded.sex,
        padded.union_status,
        padded.is_shared_out,
        widths.age_width,
        case
            when padded.single_age < 15 then least(padded.single_age, 0)
            when padded.single_age > 49 then 50
            else {{ group_start('padded.single_age', 'widths.age_width') }}
        end as age_from,
        sum(padded.arrivals) as arrivals,
        sum(padded.departures) as departures
    from padded
    inner join widths using (country_id, census_date, sex, union_status)
    group by all
),

netted as (
    select
        *,
        case age_from
            when -1 then -1
            when 0 then 14
            when 50 then {{ oldest_age() }}
            else age_from + age_width - 1
        end as age_to,
        arrivals - departures as net_migrants,
        if(age_from between 15 and 49, arrivals - departures, null) as net_15_49
    from grouped
),

totalled as (
    select
        *,
        sum(net_15_49) over one_unit as net_total,
        sum(abs(net_15_49)) over one_unit as absolute_total
    from netted
    -- In a fixed order, so that the last digit is the same in every build.
    window one_unit as (
        partition by unit_id, census_date, sex, union_status
        order by age_from rows between unbounded preceding and unbounded following
    )
)

-- The paper divides by the net total, which is zero where gains and losses cancel.
select
    * exclude (net_15_49, net_total, absolute_total),
    if(abs(net_total) > 1e-9, net_15_49 / net_total, null) as age_proportion,
    if(absolute_total > 1e-9, net_15_49 / absolute_total, 0 * net_15_49) as bounded_proportion
from totalled
