# The example tables, all made up. Each is NAME.csv in this folder; a command's first is the one it uses by default.
construction: {command: construction, description: "Three phases beside a home and a shop, one of them at night."}
vibration: {command: vibration, description: "Piling, rolling and freeway trucks near three buildings."}
