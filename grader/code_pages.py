"""Text that is no Unicode: telling its code page from how well its words could be names.

General detectors go by the statistics of prose, and misread a short list of German names.
"""

import codecs
import re
import unicodedata
from contextlib import suppress
from functools import lru_cache

from grader.errors import InputError, Message
from grader.files import decode, marked_encoding

CODE_PAGES = {
    "windows-1252": Message("Western European", "Westeuropäisch"),
    "windows-1250": Message("Central European", "Mitteleuropäisch"),
    "windows-1254": Message("Turkish", "Türkisch"),
    "windows-1257": Message("Baltic", "Baltisch"),
    "macintosh": Message("Mac, Western", "Mac, westlich"),
    "cp850": Message("DOS, Western", "DOS, westlich"),
    "iso-8859-2": Message("Central European, ISO", "Mitteleuropäisch, ISO"),
    "windows-1251": Message("Cyrillic", "Kyrillisch"),
    "windows-1253": Message("Greek", "Griechisch"),
    "windows-1256": Message("Arabic", "Arabisch"),
    "windows-1255": Message("Hebrew", "Hebräisch"),
    "cp874": Message("Thai", "Thailändisch"),
    "gb18030": Message("Chinese, simplified", "Chinesisch, vereinfacht"),
    "cp950": Message("Chinese, traditional", "Chinesisch, traditionell"),
    "cp949": Message("Korean", "Koreanisch"),
    "cp932": Message("Japanese", "Japanisch"),
}
"""The likeliest first."""
_WESTERN = "windows-1252"
# The codes of the characters in everyday use, in each code page that has two bytes to a character.
_EVERYDAY = {
    "gb18030": rb"[\xb0-\xd7][\xa1-\xfe]",
    "cp950": rb"[\xa4-\xc5].",
    "cp949": rb"[\xb0-\xc8][\xa1-\xfe]",
    "cp932": rb"[\x82\x83\x88-\x97].",
}
_SURNAMES = (
    "王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫马馬朱胡郭何林高罗羅郑鄭梁谢謝宋唐许許蔡"
    "김이박최정강조윤장임한오서신권황안송류홍佐鈴田伊渡山中小加吉"
)
# The letters beyond ASCII that stand together in one language's names.
_ALPHABETS = (
    "äöüßé", "àâçéèêëîïôû", "áéíóúñü", "áâãàçéêíóôõú", "åäöé", "æøåé", "àèéìòù", "áéíóúýðþæö",
    "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ", "çğıİöşüâ",
    "ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž",
)  # fmt: skip
_UNLIKELY = re.compile(
    r"ý|\Bþ|\bÝ|[àìòù]\w|\b[ÈÌÒÙ]|[aeiouáéí][èìòù]|è[aeiouyáí]|\bß|[aeiouy][ąęěů]|[^aeiouy]ğ"
    r"|\b[ъыьЪЫЬ]|[аеиоуыэюя][ъыь]|[бвгджзйклмнпрстфхцчшщ]{4}|[ъѓќѕЪ]"  # Cyrillic
    r"|ς\w|σ\b|[άέήίόύώ]\w*[άέήίόύώ]|[ϊϋΐΰΪΫ]|[ךםןףץ]\w|[ةى]\w|[ฃฅฦฌฒฯๅ๐-๙]"
)
_NOTATION = re.compile(
    r"(?:(?<![^\W\d])(?:[kMN]*[cdm]?m|[a-zA-Z])|[\d)])[²³]|µm|·10|N·m"
    r"|(?<![^\W\d])[•©½Ø](?![^\W\d])|\d[ºª]"
)
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_STRAY = re.compile("[\udc80-\udcff]")
_SIGNS = "–—‘’‚“”„…€°·×±§\xa0´‰\u3000"
_SAMPLE = 400  # words


def read_text(content: bytes, name: str) -> tuple[str, str]:
    """The text, and what to tell the user if its code page is a guess."""
    if marked_encoding(content[:4]) not in (None, "utf-8-sig"):
        return decode(content, name), ""
    content = content.removeprefix(codecs.BOM_UTF8)
    with suppress(UnicodeDecodeError):
        return content.decode(), ""
    mended = content.decode(errors="replace")
    strays = mended.count("\ufffd")
    if 5 * strays < len(mended) - len(mended.encode("ascii", "ignore")):
        return _with_strays(content)
    # Line by line, so that one row pasted from elsewhere does not garble the others.
    lines = [(line, _as(line, "utf-8")) for line in content.splitlines(keepends=True)]
    foreign = b"".join(line for line, text in lines if text is None)
    pieces = dict.fromkeys(x for x in re.split(rb"[\x00-/:-?]+", foreign) if not x.isascii())
    sample = b"\n".join([x for x in pieces if len(x) < 200][:_SAMPLE])
    texts = {x: _as(sample, x) or "" for x in CODE_PAGES if _as(foreign, x) is not None}
    costs = {x: _cost(text, x) for x, text in texts.items()}
    best, *others = sorted(costs, key=costs.__getitem__)  # cp850 reads anything
    # By chance, a line of Chinese may be valid UTF-8 too.
    whole = _as(content, best) if best in _EVERYDAY else None
    text = whole or "".join(line.decode(best) if x is None else x for line, x in lines)
    rival = next((x for x in others if costs[x] < costs[best] + 1 and texts[x] != texts[best]), "")
    if best == _WESTERN and not rival and costs[best] < 3:
        return text, ""
    return text, _doubt(best, rival, texts)


def unicode_or_western(content: bytes, name: str) -> str:
    """For a file whose words go onto every sheet, where a guess would not do."""
    text, (likeliest, _) = decode(content, name), read_text(content, name)
    lines = zip(text.split("\n"), likeliest.split("\n"), strict=True)
    for n, (western, other) in enumerate(lines, 1):
        if western != other:
            en = "{name}, line {n}: this may be {a!r:.80} or {b!r:.80}. Save the file as UTF-8."
            de = (
                "{name}, Zeile {n}: Das kann {a!r:.80} oder {b!r:.80} heißen. "
                "Speichern Sie die Datei als UTF-8."
            )
            raise InputError(Message(en, de, name=name, n=n, a=other.strip(), b=western.strip()))
    return text


def recoded(content: bytes, name: str, encoding: str | None) -> bytes:
    """A file in UTF-8, given its code page. One that says itself what it is stays as it is."""
    if not encoding:
        return content
    try:
        b"a".decode(encoding, "ignore")
    except (LookupError, ValueError):
        en = "There is no encoding {encoding}. These are the usual ones: utf-8, {known}."
        de = "Den Zeichensatz {encoding} gibt es nicht. Üblich sind: utf-8, {known}."
        known = ", ".join(CODE_PAGES)
        raise InputError(Message(en, de, encoding=f"{encoding!r:.80}", known=known)) from None
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or marked_encoding(content[:4]):
        return content
    try:
        return content.decode(encoding).encode(errors="replace")
    except ValueError as error:
        line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        en = "{name}, line {line}: this is not text in {encoding}."
        de = "{name}, Zeile {line}: Das ist kein Text in {encoding}."
        raise InputError(Message(en, de, name=name, line=line, encoding=encoding)) from None


def _with_strays(content: bytes) -> tuple[str, str]:
    """UTF-8 but for a few bytes, as after pasting from elsewhere."""
    text = content.decode(errors="surrogateescape")
    line = text.count("\n", 0, next(_STRAY.finditer(text)).start()) + 1
    en = "the file is UTF-8 but for a few signs, first in line {n}. Those were read as Western."
    de = "Die Datei ist UTF-8 bis auf wenige Zeichen, zuerst in Zeile {n}. Prüfen Sie diese."
    text = _STRAY.sub(lambda x: bytes([ord(x[0]) & 0xFF]).decode(_WESTERN, "replace"), text)
    return text, Message(en, de, n=line)


def _as(content: bytes, encoding: str) -> str | None:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError:
        return None


def _cost(text: str, page: str) -> float:
    """How much is odd about a reading. A letter that cannot stand where it does costs about 3."""
    words = [x for x in _WORD.findall(_NOTATION.sub(" ", text)) if not x.isascii()]
    cost = sum(_word_cost(part, page) for x in words for part in re.split(f"[{_SIGNS}]", x))
    cost += 2 * len(re.findall(r"[^\W\d][‚„“”…€°×±§‰\xa0—][^\W\d]|[€§‰°][a-z]{2}", text))
    return cost + 0.05 * list(CODE_PAGES).index(page) - 1.5 * len(_NOTATION.findall(text))


def _word_cost(word: str, page: str) -> float:
    if word.isascii():
        return 0
    scripts = [_script(sign) for sign in word]
    cost = 3.0 * (scripts.count("") + max(0, len(set(scripts) - {""}) - 1))
    if page in _EVERYDAY:
        codes = (x.encode(page) for x in word if not x.isascii())
        cost += 1.5 * sum(not re.fullmatch(_EVERYDAY[page], x, re.DOTALL) for x in codes)
        return cost + (-1 if word[0] in _SURNAMES else 0.2) + 3 * ("LATIN" in scripts)
    if "LATIN" in scripts:
        letters = {x if x == "İ" else x.lower() for x in word if not x.isascii()}
        cost += 2 * min(len(letters.difference(x)) for x in _ALPHABETS)
        cost += 1.5 * len(re.findall(r"(?=[^\0-\x7f]{3})", word))
        cost += 0.3 * len(letters.difference(_ALPHABETS[0]))
    elif "GREEK" in scripts and len(word) > 3 and not word.isupper():
        cost += word == unicodedata.normalize("NFD", word)  # Greek words have an accent
    elif "THAI" in scripts:
        cost += 2 * len(re.findall(r"(?<![ก-ฮัิ-ู])[ัิ-ู็-์]|[เ-ไ](?![ก-ฮ])", word))
    if word.islower():
        cost += 0.3 * ("LATIN" not in scripts)
    elif word.lower() != word.upper() and not (word.istitle() or word.replace("ß", "").isupper()):
        cost += 2
    return cost + len(_UNLIKELY.findall(word))


@lru_cache(maxsize=4096)
def _script(sign: str) -> str:
    """Nothing for what is no letter."""
    script = unicodedata.name(sign, "").partition(" ")[0]
    if script in ("HIRAGANA", "KATAKANA", "KATAKANA-HIRAGANA", "IDEOGRAPHIC"):
        return "CJK"
    is_letter = unicodedata.category(sign) in ("Lu", "Ll", "Lo") and sign not in "ªºµƒ"
    return script if (is_letter and script != "HALFWIDTH") or script == "THAI" else ""


def _doubt(best: str, rival: str, texts: dict[str, str]) -> Message:
    pairs = zip(texts[best].split("\n"), texts.get(rival, texts[best]).split("\n"), strict=False)
    word, other = max(pairs, key=lambda pair: pair[0] != pair[1])
    instead = Message(" In {x} that is {y}.", " In {x} wäre das {y}.", x=rival, y=f"{other!r:.80}")
    return Message(
        "the file does not say how it is encoded, and was read as {page} ({script}), which gives "
        "{word}.{instead} If that is wrong, name the encoding with --encoding, or save the file "
        "as CSV UTF-8.",
        "Die Datei nennt ihren Zeichensatz nicht und wurde als {page} ({script}) gelesen; das "
        "ergibt {word}.{instead} Falls das falsch ist, wählen Sie den Zeichensatz aus oder "
        "speichern Sie die Datei als CSV UTF-8.",
        page=best,
        script=CODE_PAGES[best],
        word=f"{word!r:.80}",
        instead=instead if rival else "",
    )
