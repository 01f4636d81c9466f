"""The compiled model. It makes the same sum as china2.acoustics.reference, which is the place to read the method.

`tracing` finds the paths, which no proposed height can change, and `weighing` turns them into energies. Coordinates
are taken from the ear. Nothing here allocates or counts references, so threads never wait for each other.
"""
