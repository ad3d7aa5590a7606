"""Prints, as JSON, what python-pptx finds in a PowerPoint file."""
import json
import sys
import zipfile

from lxml import etree
from pptx import Presentation


def describe(slide):
    (picture,) = slide.shapes
    return {
        "box": [picture.left, picture.top, picture.width, picture.height],
        "pixels": picture.image.size,
        "name": picture.name,
        "alternative": picture.element.xpath(".//p:cNvPr/@descr")[0],
        "notes": slide.notes_slide.notes_text_frame.text,
    }


path = sys.argv[1]
deck = Presentation(path)
# It loads the parts that a relationship leads to, and fails on one that has no content type.
reached = {part.partname[1:] for part in deck.part.package.iter_parts()}
with zipfile.ZipFile(path) as archive:
    names = archive.namelist()
    for name in names:
        if not name.endswith(".png"):
            etree.fromstring(archive.read(name))

json.dump(
    {
        "size": [deck.slide_width, deck.slide_height],
        "slides": [describe(slide) for slide in deck.slides],
        "unreached": [name for name in names if name not in reached and not name.endswith(".rels")],
    },
    sys.stdout,
)
