title: table of runs
strict_units: true
also: [conditions]
source: Model-written, after Florida's insertion loss measurements (TRR 1033).

columns:
  phase:
    type: id
    required: true
    blank: true
    headers: [before after, condition, stage]
    otherwise: [period, case, when, site]
    filler: [or, test]
  reference:
    type: level
    required: true
    headers: [ref, control]
    filler: [mic, microphone, measured, position]
    never: [ambient, background, difference]
  receiver:
    type: level
    required: true
    headers: [receptor]
    filler: [mic, microphone, measured, position]
    never: [ambient, background, difference, id, name]
  ambient:
    type: level
    headers: [background, residual, amb, bkg]
    filler: [receptor, measured]
    never: [reference, ref]
  run:
    type: id
    headers: [run id, run name, run number]
    otherwise: [id, name, test, trial]
