# The constants of china2 field tyre. docs/field.md explains the method.
tyre:
  source: Slutsky, Grealy and McShane, TRR 1033; NCHRP Report 630, p. 23
  offset: 50  # ft
  # The on-board level less the roadside level at `feet`. The first is the default.
  vehicles:
    # Sound pressure at the tire; two axles at 55 mph. The van's figure is only partly legible in the paper.
    car: {transfer: 30, names: [auto, automobile]}
    van: {transfer: 25, confirmed: false}
    # On-board sound intensity (AASHTO T 360), with the standard test tire. Heavy trucks are about 9 dB louder.
    obsi: {transfer: 28.3, names: [intensity, obsi 50]}
    obsi 25: {transfer: 21.8, feet: 25, names: [intensity 25]}
    obsi heavy truck: {transfer: 19.3, names: [intensity heavy truck]}
