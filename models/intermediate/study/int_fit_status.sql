-- Grain: one row a country and topic. Women rest on the fits of the other topics too.

with fits as (
    select * from {{ ref('int_fit_records') }}
    where record = 'fit' and variant = 'main'
),

topics as (
    select distinct
        country_id,
        topic
    from fits
)

select
    topics.country_id,
    topics.topic,
    bool_and(fits.is_converged) as is_converged,
    bool_or(fits.engine = 'svi') as is_approximate
from topics
inner join fits on topics.country_id = fits.country_id and topics.topic in (fits.topic, 'women')
group by all
