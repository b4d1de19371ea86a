-- Grain: one row a fit, a check of a fit or a note on one.

{% for topic in ['fertility', 'migration', 'women'] %}
    select
        '{{ topic }}' as topic,
        concat_ws('/', country_id, model, union_status, variant) as fit_id,
        * exclude (draws)
    from {{ ref('fit_' ~ topic) }}
    where record in ('fit', 'check', 'note')
    {{ 'union all' if not loop.last }}
{% endfor %}
