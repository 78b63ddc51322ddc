"""Which quantities the AGC analyses read. agc_roles.yaml names them."""

from pathlib import Path

import yaml

from cregla.rulebook.fields import Model


class AgcRoles(Model):
    offer: str
    offer_values: str
    offer_malformed: str
    lodged_offer: str
    eligible: str
    verdict: str
    merit_price: str
    requirement: str
    allocation: str
    band: str
    shortfall: str
    unit_shortfall: str
    band_payment: str
    energy_payment: str
    paid_price: str
    market_price: str


AGC = AgcRoles.model_validate(yaml.safe_load(Path(__file__).with_suffix(".yaml").read_bytes()))
