"""The china2 command: thin wrappers that read arguments, call the API and print."""
