"""The noise study report: one content model (`blocks`), the chapters that fill it, and a writer for each form."""
