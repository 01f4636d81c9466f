"""The compiled model. It makes the same sum as `fhwa1978.reference`, which is the place to read the method.

`tracing` finds the paths, which no proposed height can change, and `energy` turns them into energies. Coordinates
are taken from the ear. Nothing here allocates or counts references, so threads never wait for each other.
"""
