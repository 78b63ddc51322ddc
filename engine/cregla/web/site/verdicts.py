"""What a reviewer decided, from the words of their file, in Spanish or English.

A file with no `verdict` has only its note to object in. To withhold an approval wrongly costs the reviewer
one line; to grant one wrongly misleads every reader. So a note in doubt does not approve.
"""

import re
import unicodedata
from typing import Literal

Verdict = Literal["approved", "objection", "comment", "unclear"]

_APPROVES = re.compile(r"approv(e|ed|al)|accept(ed)?|aprob(ad[oa]|ar|acion)|apruebo|acept(o|ad[oa])")
_OBJECTS = re.compile(
    r"\b(object(s|ed|ions?)?|obje(cion(es)?|t(o(?! del?\b)|amos|ad[oa]|ar))|reject\w*|recha[zc]\w*"
    r"|dis(approv|agree)\w*|des(aprob|aprueb|acuerdo)\w*|impr(obad|ueb)\w*|oppos(e|ed)|opo(ngo|nemos)"
    r"|den(y|ied|egad[oa])|negad[oa]|refused?|declined?|vetoe?d?|discrep[oa]|discrepamos"
    r"|(not?|never|cannot|\w+n't)( \w+){0,2} (approv|apr(ob|ueb)|accept|acept|agree|de acuerdo|aval)\w*)\b"
)
_DOUBTS = re.compile(
    r"\?|n't\b|\b(not?|never|cannot|nunca|ni|sin|without|but|pero|however|aunque|except\w*|salvo|unless|until"
    r"|should|must|needs?|deb(e|en|eria|erian)|hay que|instead|en (vez|lugar) de|provided"
    r"|subject to|sujet[oa]"
    r"|wrong\w*|mistake\w*|err(or|one|ad)\w*|mal[oa]?|equivoc\w*"
    r"|in(correct|valid|complet|exact|accura|consist)\w*"
    r"|i(l)?legal|contradi\w*|differ\w*|difier\w*|distint[oa]s?|mismatch\w*|missing"
    r"|omit\w*|lacks?|falt(a|an)"
    r"|fix|corr(egir|ija)\w*|ajustar|cambiar|revisar|verificar|confirmar|to (check|confirm|review)|todo:"
    r"|pend(ing|iente)s?|on hold|doubt\w*|dud\w*|un(clear|sure|approved)|withdraw\w*|retir\w*|revo[kc]\w*"
    r"|repealed|derogad[oa]|outdated|devuelt[oa]|repar(o|os)|reservations?"
    r"|observacion(es)?|comment|comentario)\b"
)
_REASSURES = re.compile(
    r"\b(no|sin|without|ningun[oa]?)( (hay|tengo|tenemos|encuentro|any|further|mas|ninguna?))*"
    r" (obje[ct]|observa|comment|comentario|reparo|reserva|error|change|cambio|issue"
    r"|remark|novedad|differen)\w*"
    r"|\bno\.? ?\d"
)


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFD", text.casefold().replace("’", "'"))
    return " ".join(letters.encode("ascii", "ignore").decode().split())


def read_verdict(stated: str | None, note: str | None) -> Verdict:
    """
    >>> read_verdict(None, "Cotejada con el Diario Oficial."), read_verdict(None, "No la apruebo.")
    ('approved', 'objection')
    """
    remarks = _REASSURES.sub("", _plain(note or ""))
    if stated is None:
        return (
            "objection" if _OBJECTS.search(remarks) else "unclear" if _DOUBTS.search(remarks) else "approved"
        )
    word = _plain(stated).strip(".")
    if _APPROVES.fullmatch(word):
        return "unclear" if _OBJECTS.search(remarks) else "approved"
    if word in ("comment", "comentario"):
        return "comment"
    return "objection" if _OBJECTS.search(_REASSURES.sub("", word)) else "unclear"
