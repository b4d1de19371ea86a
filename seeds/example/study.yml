first_year: 2000
last_year: 2030
life_tables: {family: north}
synthesis: {date: 1964-08-01}
