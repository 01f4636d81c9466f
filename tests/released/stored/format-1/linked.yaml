# Lists given as tables, in format 1. Never edit this file or its tables.
format: 1
receptors: receptors.csv
ballots: ballots.csv
measurements: measurements.csv
policy: {extends: florida, max_height: 22}
