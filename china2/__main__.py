"""`python -m china2`."""

from china2.cli.main import main

if __name__ == "__main__":
    main()
