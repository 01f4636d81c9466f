# The example tables. Each is NAME.csv in this folder; a command's first is the one it uses by default.
air-co: {command: air co, description: "A made-up freeway under a bridge, with three receptors."}
air-monitor: {command: air monitor, description: "Two made-up days at a carbon monoxide monitor."}
air-inventory: {command: air inventory, description: "A made-up airport, with and without a shorter taxi."}
