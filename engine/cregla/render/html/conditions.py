"""Say a condition in words, as pieces that wrap and that a redline can compare."""

from collections.abc import Iterator

from markupsafe import Markup, escape

from cregla.language import tree
from cregla.language.tree import Node, Operation
from cregla.render.html.notation import Notation
from cregla.wording import _, pgettext


def _comparisons() -> dict[str, str]:
    return {
        "<": pgettext("condition", "is less than"),
        "<=": pgettext("condition", "is at most"),
        ">": pgettext("condition", "is greater than"),
        ">=": pgettext("condition", "is at least"),
        "==": pgettext("condition", "is"),
        "!=": pgettext("condition", "is not"),
    }


def words(text: str) -> list[Markup]:
    return [escape(f"{word} ") for word in text.split()]


def _relation(text: str) -> Markup:
    return Markup("<i>{}</i> ").format(text)


def _strong(text: str) -> Markup:
    return Markup("<b>{}</b> ").format(text)


def _chained(node: Node, operator: str) -> Iterator[Node]:
    if isinstance(node, Operation) and node.operator == operator:
        for operand in node.operands:
            yield from _chained(operand, operator)
    else:
        yield node


def in_words(node: Node, notation: Notation, nested: bool = False) -> list[Markup]:
    def term(side: Node) -> list[Markup]:
        side = notation.shown(side)
        if not isinstance(side, tree.Reference):
            return [*notation.pieces(side), Markup(" ")]
        symbol = Markup('<span class="nowrap">({})</span> ').format(notation.symbol(side.name))
        return [*quoted(side.name), *([symbol] if notation.has_symbol(side.name) else [])]

    def quoted(name: str) -> list[Markup]:
        # One piece, so that a redline never mixes the words of two names.
        return [escape(_("“{text}”", text=notation.vocabulary.quantities[name].label) + " ")]

    match node:
        case Operation("and" | "or" as operator):
            word = pgettext("formula", "and") if operator == "and" else pgettext("formula", "or")
            joint = [*([] if nested else [Markup("<br>")]), _strong(word)]
            parts = (in_words(part, notation, nested=True) for part in _chained(node, operator))
            chain = [piece for part in parts for piece in (*joint, *part)][len(joint) :]
            return [_strong("["), *chain, _strong("]")] if nested else chain
        case Operation(operator, (left, right)) if operator in _comparisons():
            return [*term(left), _relation(_comparisons()[operator]), *term(right)]
        case Operation("in", (left, *options)) | Operation("not", (Operation("in", (left, *options)),)):
            among = (
                pgettext("condition", "is one of")
                if node.operator == "in"
                else pgettext("condition", "is none of")
            )
            listed = [piece for option in options for piece in (Markup("; "), *notation.pieces(option))]
            return [*term(left), _relation(among), *listed[1:], Markup(" ")]
        case Operation("known", (operand,)):
            return [*term(operand), _relation(pgettext("condition", "is known"))]
        case Operation("not", (Operation("known", (operand,)),)):
            return [*term(operand), _relation(pgettext("condition", "is not known"))]
        case tree.Aggregate("any" | "all", where=None):
            # "At least one" would need the gender of a word from the vocabulary; "1" does not.
            each = (
                pgettext("condition", "at least 1")
                if node.function == "any"
                else pgettext("condition", "every")
            )
            lead = words(_("for {scope}:", scope=notation.scope(node, each)))
            inner = in_words(node.operand, notation, nested=True)
            return [_strong("["), *lead, *inner, _strong("]")] if nested else [*lead, *inner]
        case tree.Reference():
            return [*quoted(node.name), _relation(pgettext("condition", "holds"))]
        case Operation("not", (tree.Reference(name),)):
            return [*quoted(name), _relation(pgettext("condition", "does not hold"))]
        case Operation("not", (Operation("or") as options,)) if not nested:
            items = (
                quoted(option.name)
                if isinstance(option, tree.Reference)
                else in_words(option, notation, nested=True)
                for option in _chained(options, "or")
            )
            listed = [piece for item in items for piece in (Markup("<br>– "), *item)]
            return [_relation(pgettext("condition", "none of these is so:")), *listed]
        case Operation("not", (operand,)):
            denied = in_words(operand, notation, nested=True)
            is_chain = isinstance(operand, Operation) and operand.operator in ("and", "or")
            is_quantified = isinstance(operand, tree.Aggregate) and operand.where is None
            bracketed = denied if is_chain or is_quantified else [_strong("["), *denied, _strong("]")]
            return [_relation(pgettext("condition", "it is not so that")), *bracketed]
    return term(node)
