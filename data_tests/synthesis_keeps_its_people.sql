-- On either basis, an area holds the people of its surveys as moved to the common date.

with published as (
    select
        area_id,
        basis,
        sex = 'both' as is_total,
        sum(population) as population
    from {{ ref('synthesised_population') }}
    group by all
),

surveyed as (
    select
        parts.area_id,
        sum(surveys.people * surveys.scale) as population
    from {{ ref('int_survey_parts') }} as parts
    inner join {{ ref('int_surveys') }} as surveys on parts.survey_id = surveys.area_id
    group by all
)

select
    published.area_id,
    published.basis
from published
full join surveyed using (area_id)
where {{ differs('published.population', 'surveyed.population') }}
