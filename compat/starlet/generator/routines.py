"""Read the routine tables."""
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class ArgumentType:
    mechanism: str  # value, reference or descriptor
    c_type: str  # in a __NEW_STARLET prototype
    cpp_type: str  # as the implementation receives it


def by_reference(c_type: str) -> ArgumentType:
    return ArgumentType("reference", c_type, "Address")


TYPES = {
    "word": ArgumentType("value", "unsigned short", "std::uint16_t"),
    "longword": ArgumentType("value", "unsigned int", "std::uint32_t"),
    # A number or an address, as wide as the model's pointers.
    "parameter": ArgumentType("value", "long", "std::uintptr_t"),
    "routine": ArgumentType("value", "vms$routine", "Address"),
    "byte*": by_reference("unsigned char *"),
    "word*": by_reference("unsigned short *"),
    "longword*": by_reference("unsigned int *"),
    "quadword*": by_reference("void *"),
    "any*": by_reference("void *"),
    "iosb*": by_reference("struct _iosb *"),
    "item_list*": by_reference("const void *"),
    "string": ArgumentType("descriptor", "const void *", "Address"),
    "string_out": ArgumentType("descriptor", "void *", "Address"),
}
SUPPORT = ("full", "partial", "absent")


@dataclass
class Argument:
    name: str
    type: ArgumentType
    optional: bool
    meaning: str  # for the trace


@dataclass
class Routine:
    name: str
    arguments: list[Argument]
    variadic: bool
    support: str
    note: str
    signature: str  # the row's name and arguments, which the trace reads
    folder: str  # of its implementation under compat/lib, and the name of its table

    @property
    def facility(self) -> str:
        return self.name.split("$")[0]

    @property
    def header(self) -> str:
        return "starlet" if self.facility == "sys" else f"{self.facility}$routines"

    @property
    def implementation(self) -> str:
        return self.name.replace("$", "_")

    @property
    def counted_name(self) -> str:
        """The entry point of a variadic routine that takes the argument count first."""
        return f"{self.name}$counted"

    @property
    def required(self) -> int:
        """How many leading arguments a call cannot leave off."""
        return max((index + 1 for index, each in enumerate(self.arguments) if not each.optional), default=0)


def parse_argument(text: str) -> Argument:
    name, described = text.removeprefix(">").removesuffix("?").split(":")
    type_name, _, meaning = described.partition("=")
    return Argument(name, TYPES[type_name], text.endswith("?"), meaning)


def parse_routine(line: str, folder: str) -> Routine:
    name, arguments, support, note = (part.strip() for part in line.split("|"))
    if support not in SUPPORT or (support != "full" and not note):
        raise ValueError("a routine is full, or partial or absent with a note")
    if name.split("$")[0] != folder.split("/")[0]:
        raise ValueError("a routine belongs in a table of its own facility")
    words = arguments.split()
    return Routine(name, [parse_argument(word) for word in words if word not in ("...", "=number")], "..." in words,
                   support, note, " ".join([name.upper(), *words]).replace("?", ""), folder)


def read_routines(tables: Path) -> list[Routine]:
    routines = []
    for path in sorted(tables.glob("routines/**/*.def")):
        folder = str(path.relative_to(tables / "routines").with_suffix(""))
        for number, line in enumerate(path.read_text().splitlines(), 1):
            try:
                if line.strip() and not line.startswith("#"):
                    routines.append(parse_routine(line, folder))
            except (KeyError, ValueError) as error:
                raise SystemExit(f"{path}:{number}: {error}: {line}") from None
    return sorted(routines, key=lambda routine: routine.name)
