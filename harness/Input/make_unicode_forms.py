"""Prints unicode-forms.txt from the Unicode Character Database that this Python carries. Python 3.11 has version 14.0.0.

usage: python3 make_unicode_forms.py > unicode-forms.txt
"""
import sys
import unicodedata


def lines_of(letter: str) -> list[str]:
    code = f"{ord(letter):X}"
    lines = [f"{code} class {unicodedata.combining(letter):X}"] if unicodedata.combining(letter) else []
    mapping = unicodedata.decomposition(letter).split()
    is_hangul_syllable = "\uac00" <= letter <= "\ud7a3"  # The program composes these by the standard's formula.
    if mapping and not is_hangul_syllable:
        is_compatibility = mapping[0].startswith("<")
        parts = [f"{int(part, 16):X}" for part in mapping if not part.startswith("<")]
        composes_again = unicodedata.normalize("NFC", letter) == letter
        kind = "like" if is_compatibility else "joins" if composes_again else "splits"
        lines.append(" ".join([code, kind, *parts]))
    return lines


if __name__ == "__main__":
    sys.stdout.reconfigure(newline="\n")
    print(f"# From the Unicode Character Database {unicodedata.unidata_version}, whose licence is in THIRD-PARTY-NOTICES.txt. Numbers are hexadecimal.")
    print("# Made by: python3 make_unicode_forms.py > unicode-forms.txt")
    print("# class: the character's combining class. joins: its canonical parts, which compose to it again.")
    print("# splits: canonical parts that do not compose to it. like: its compatibility parts.")
    for number in range(sys.maxunicode + 1):
        for line in lines_of(chr(number)):
            print(line)
