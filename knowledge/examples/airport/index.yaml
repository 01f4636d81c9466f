# The example tables, all made up. Each is NAME.csv in this folder.
airport: {command: airport, description: "Two sites under a flight path, today and with more night freight."}
airport-treatment: {command: airport treatment, description: "A year of monthly levels at two sites."}
