"""One tutoring session, and the progress that it records."""
