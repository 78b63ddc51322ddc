from cregla.render.excel.formulas import COMPARED_PLACES, MISSING, Translator, constant, steadied

__all__ = ["COMPARED_PLACES", "MISSING", "Translator", "constant", "steadied"]
