-- Grain: one row a series of deaths and age group, with its people, and its deaths and migrants a year.

with series as (
    select * from {{ ref('int_death_series') }}
    where obstacle is null
),

counts as (
    select
        series.series_id,
        least(groups.age_from, series.open_age) as age_from,
        {% for name, measure, dates in [
            ('first_count', 'population', '[series.start_date]'),
            ('second_count', 'population', '[series.end_date]'),
            ('deaths_counted', 'deaths', 'series.death_dates'),
            ('migrants', 'net_migrants', '[series.migrants_date]')
        ] %}
            sum(groups.value) filter (
                where groups.measure = '{{ measure }}' and list_contains({{ dates }}, groups.count_date)
            ) as {{ name }}{{ ',' if not loop.last }}
        {% endfor %}
    from series
    inner join {{ ref('int_five_year_groups') }} as groups on series.area_id = groups.area_id and series.sex = groups.sex
    group by all
)

-- The death rates of one census, or of both pooled, are taken to hold for the whole interval.
select
    series.series_id,
    series.years_apart,
    counts.age_from,
    counts.age_from = series.open_age as is_open,
    counts.first_count,
    counts.second_count,
    sqrt(counts.first_count * counts.second_count) as people,
    case series.deaths_source
        when 'first' then people / counts.first_count
        when 'second' then people / counts.second_count
        when 'average' then people / (counts.first_count + counts.second_count)
        else 1 / len(series.death_dates)
    end * counts.deaths_counted as deaths,
    counts.deaths_counted,
    coalesce(counts.migrants, 0) as migrants,
    sqrt(lag(counts.first_count) over (partition by series.series_id order by counts.age_from) * counts.second_count) / 5
        as birthdays
from counts
inner join series on counts.series_id = series.series_id
