-- Grain: one row a file, sheet and table of the study.

select * from {{ ref('files_read') }}
order by all
