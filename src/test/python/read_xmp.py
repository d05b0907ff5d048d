"""Prints the Photo Sphere tags that Pillow finds in each of the given pictures, as a JSON list."""

import json
import sys
from xml.etree import ElementTree

from PIL import Image

PHOTO_SPHERE = "{http://ns.google.com/photos/1.0/panorama/}"


def read(path: str) -> dict[str, str | None]:
    with Image.open(path) as picture:
        picture.load()
        packet = ElementTree.fromstring(picture.info.get("xmp", "<none/>"))
    return {tag.tag.removeprefix(PHOTO_SPHERE): tag.text for tag in packet.iterfind(f".//{PHOTO_SPHERE}*")}


json.dump([read(path) for path in sys.argv[1:]], sys.stdout)
