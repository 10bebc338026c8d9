"""The error for a command that could not run, as opposed to one whose input failed."""

import click


class CannotRun(click.ClickException):
    exit_code = 2
