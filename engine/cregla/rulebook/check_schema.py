"""The shape of `checks`: what must hold among a market's own figures."""

from cregla.rulebook.fields import Id, Model


class CheckSpec(Model):
    id: Id
