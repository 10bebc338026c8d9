"""Run the command line as `python -m dyckmatrix`."""

from dyckmatrix.cli import main

if __name__ == "__main__":
    main(prog_name="dyckmatrix")
