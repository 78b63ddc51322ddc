"""The plain text of a resolution, from a page saved from CREG's Gestor Normativo or from a PDF."""

from io import BytesIO

from bs4 import BeautifulSoup
from pypdf import PdfReader
from pypdf.errors import PyPdfError

from cregla.errors import refusal
from cregla.wording import _

MOST_MEGABYTES = 50
_BLOCKS = ("p", "div", "br", "tr", "li", "h1", "h2", "h3", "h4")
_SHORTEST_TEXT = 40


def plain_text(content: bytes, file: str) -> str:
    if len(content) > MOST_MEGABYTES * 2**20:
        raise refusal(file, _("it has more than {limit} MB of data", limit=MOST_MEGABYTES))
    is_pdf = b"%PDF" in content[:1024]
    text = _of_pdf(content, file) if is_pdf else _of_page(content)
    if len(text.strip()) < _SHORTEST_TEXT or (not is_pdf and "\0" in text):
        remedy = _("Save its page from CREG's Gestor Normativo, or use a PDF whose text can be selected.")
        raise refusal(file, _("it holds no text that can be read"), remedy)
    return text


def _of_pdf(content: bytes, file: str) -> str:
    try:
        return "\n".join(page.extract_text() for page in PdfReader(BytesIO(content)).pages)
    except (PyPdfError, ValueError, KeyError, RecursionError):
        raise refusal(file, _("this PDF is damaged, or has a password"), _("Download it again.")) from None


def _of_page(content: bytes) -> str:
    """A line for each paragraph. Nothing of the markup is kept."""
    page = BeautifulSoup(content, "html.parser")
    for hidden in page(("script", "style", "title")):
        hidden.decompose()
    # The Gestor's menus stand outside this.
    body = page.select_one(".panel-documento") or page
    for block in body(_BLOCKS):
        block.insert_before("\f")
        block.insert_after("\f")
    lines = (" ".join(line.split()) for line in body.get_text().split("\f"))
    return "\n".join(filter(None, lines))
