"""The four QR codes on a page. Each tells the sheet, the page and the corner, and no more."""

from __future__ import annotations

import re
from typing import NamedTuple

from grader.paper.layout import Area

MODULES = 21
SHEET_LETTERS = 10
# Clear of staples, punched holes and a printer's margins, and still on a page scanned askew.
CORNERS = tuple(Area(x, y, 11, 11) for y in (10, 276) for x in (20, 179))

_MASK = 4  # trying all eight takes most of the time, and they read alike
_VERSION = "G1"
_FORM = re.compile(rf"{_VERSION}([A-Z2-7]{{{SHEET_LETTERS}}})(\d{{3}})([0-3])")


class PageCode(NamedTuple):
    sheet: str
    page: int
    corner: int

    @property
    def text(self) -> str:
        """16 signs, which is what the smallest QR code holds if a quarter of it may be lost."""
        return f"{_VERSION}{self.sheet}{self.page:03}{self.corner}"

    @classmethod
    def read(cls, text: str) -> PageCode | None:
        found = _FORM.fullmatch(text)
        return cls(found[1], int(found[2]), int(found[3])) if found else None

    def modules(self) -> bytes:
        """Row by row, with 0 for black."""
        import zxingcpp

        code = zxingcpp.create_barcode(
            self.text, zxingcpp.BarcodeFormat.QRCode, ec_level="Q", data_mask=_MASK
        )
        image: memoryview = memoryview(zxingcpp.write_barcode_to_image(code, add_quiet_zones=False))  # type: ignore[arg-type]
        assert image.shape == (MODULES, MODULES)
        return image.tobytes()
