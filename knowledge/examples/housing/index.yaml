# The example tables, all made up. Each is NAME.csv in this folder.
housing: {command: housing, description: "Three sites near a freeway, a railway and an airport."}
insulation: {command: insulation, description: "Two rooms, with priced options for their windows and door."}
