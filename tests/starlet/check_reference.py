"""Check the headers' constants and VMS-model layouts against a folder with constants.tsv and fields.tsv."""
import csv
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

STARLET = Path(__file__).resolve().parents[2] / "compat" / "starlet"
STRUCTURE = re.compile(r"^struct (\S+) \{$(?:\n#endif)?(.*?)^\};", re.MULTILINE | re.DOTALL)
MEMBER = re.compile(r"(\w+\$\w+)(\[\d+\])?(?: : (\d+))?;")
NEW_STARLET_TAG = re.compile(r"^struct \S+ \{\n#else$", re.MULTILINE)
Rows = dict[str, dict[str, str]]


def read_rows(path: Path) -> Rows:
    with path.open() as file:
        return {row["name"]: row for row in csv.DictReader(file, delimiter="\t")}


def constant_checks(header: str, constants: Rows, fields: Rows) -> Iterator[str]:
    for name in re.findall(r"^#define (\S+) ", header, re.MULTILINE):
        if name in constants:
            yield f"(unsigned){name} == (unsigned){constants[name]['value']}LL"
        elif name in fields and "$V_" in name:
            # A position counts from the start of its own longword, or of the whole mask.
            byte, bit = fields[name]["byte"], fields[name]["bit"]
            yield f"{name} == {bit} || {name} == 8 * {byte} + {bit}"


def member_checks(header: str, fields: Rows) -> Iterator[str]:
    for tag, body in STRUCTURE.findall(NEW_STARLET_TAG.sub("", header)):
        for name, dimension, width in MEMBER.findall(body):
            field = fields.get(name.upper())
            if field and width:
                yield f"{width} == {field['bits']} /* {name} */"
            elif field:
                yield f"__builtin_offsetof(struct {tag}, {name}) == {field['byte']}"
                if field["bits"] != "0" and not dimension:
                    yield f"8 * sizeof ((struct {tag} *)0)->{name} == {field['bits']}"


def main() -> int:
    reference = Path(sys.argv[1])
    constants, fields = read_rows(reference / "constants.tsv"), read_rows(reference / "fields.tsv")
    includes, checks = [], []
    for path in sorted(STARLET.glob("*.h")):
        header = path.read_text()
        includes.append(f'#include "{path}"')
        checks += [*constant_checks(header, constants, fields), *member_checks(header, fields)]
    source = "\n".join([*includes, *(f'_Static_assert({check}, "{check}");' for check in checks)])
    print(f"{len(checks)} values to compare")
    compiler = subprocess.run(["gcc", "-mx32", "-fsyntax-only", "-xc", "-"], input=source, text=True)
    return compiler.returncode if checks else 1


if __name__ == "__main__":
    sys.exit(main())
