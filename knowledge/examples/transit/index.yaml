# The example tables, all made up. Each is NAME.csv in this folder; a command's first is the one it uses by default.
commuter-rail: {command: transit noise, description: "A diesel commuter line past homes and a school."}
transit-passbys: {command: transit passbys, description: "Six sites beside an elevated guideway."}
transit-vibration: {command: transit vibration, description: "Light rail and a bus, with and without treatment."}
