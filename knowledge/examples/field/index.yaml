# The example tables, all made up. Each is NAME.csv in this folder; a command's first is the one it uses by default.
leq: {command: field leq, description: "Twenty minutes beside a road, with an aircraft excluded and one loud minute kept."}
insertion-loss: {command: field insertion-loss, description: "Runs before and after a wall was built, one of them masked."}
emissions: {command: field emissions, description: "Pass-bys of autos and trucks, with too few medium trucks."}
ldn: {command: field ldn, description: "A day of hourly levels."}
ldn-volumes: {command: field ldn, description: "A day of hourly volumes, with a level for the busiest hour."}
validate: {command: field validate, description: "Five meters and their study. The model misses at one."}
haul: {command: haul, description: "Three ways to bring fill to a site."}
