"""The job form: what the commands do, asked for as a verb, a thing and a format or a file."""
