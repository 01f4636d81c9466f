# The example table, made up. It is NAME.csv in this folder.
tyre: {command: field tyre, description: "Calibration runs on concrete, then two other pavements."}
