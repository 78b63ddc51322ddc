from cregla.rulebook.agc_roles import AGC
from cregla.rulebook.loader import load_rulebook


def test_each_role_is_played_by_a_quantity_of_the_vocabulary():
    assert set(AGC.model_dump().values()) <= set(load_rulebook().vocabulary.quantities)
