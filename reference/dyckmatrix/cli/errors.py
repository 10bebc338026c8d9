"""The failure that has exit status 2."""

import click


class CannotRun(click.ClickException):
    exit_code = 2
