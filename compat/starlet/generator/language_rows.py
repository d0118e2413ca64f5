"""Write the rows from which the compiler drivers know OpenVMS's constants, structures and modules."""
from collections.abc import Iterator
from dataclasses import dataclass

from modules import NESTING, Member, Module, bit_positions

# Size and alignment in the VMS model.
SCALARS = {"u8": (1, 1), "i8": (1, 1), "char": (1, 1), "u16": (2, 2), "u32": (4, 4), "i32": (4, 4), "slot": (4, 4),
           "address": (4, 4), "quadword": (8, 4), "u64": (8, 8), "i64": (8, 8)}
# Where Fortran's name for a structure is neither its tag nor its typedef.
FORTRAN_NAMES = {"chf$signal_array": "CHFDEF1", "chf$mech_array": "CHFDEF2", "dsc$descriptor": "DSCDEF1",
                 "FAB": "FABDEF", "RAB": "RABDEF", "NAM": "NAMDEF", "XABDAT": "XABDATDEF", "XABRDT": "XABRDTDEF",
                 "XABFHC": "XABFHCDEF", "XABPRO": "XABPRODEF1", "XABALL": "XABALLDEF", "XABSUM": "XABSUMDEF",
                 "XABKEY": "XABKEYDEF"}


@dataclass
class Field:
    name: str
    offset: int
    size: int  # of one element
    count: int  # 0 for a scalar
    is_text: bool = False


@dataclass
class Layout:
    fields: list[Field]
    size: int
    alignment: int


def rounded_up(number: int, step: int) -> int:
    return -(-number // step) * step


def scalar_layout(member: Member) -> Layout:
    size, alignment = SCALARS[member.kind]
    name, _, dimension = member.words[0].upper().rstrip("]").partition("[")
    count = int(dimension or 0)
    whole = size * max(count, 1)
    if member.kind == "char":
        field = Field(name, 0, whole, 0, is_text=True)
    elif size == 8:
        field = Field(name, 0, 4, whole // 4)  # Fortran's definitions give a quadword as two longwords.
    else:
        field = Field(name, 0, size, count)
    return Layout([] if "$$" in name else [field], whole, alignment)


def layout(member: Member) -> Layout:
    """The same as the C compiler's, less the bit fields, which Fortran cannot name."""
    if member.kind not in (*NESTING, "structure"):
        return scalar_layout(member)
    result, bits = Layout([], 0, 1), 0
    for each in member.members:
        bits = 0 if member.kind == "union" else bits
        if each.kind in ("bits", "gap"):
            bits += int(each.words[-1])
            part = Layout([], 0, 4 if each.kind == "bits" else 1)
        else:
            part = layout(each)
            start = rounded_up(bits, 8 * (1 if member.kind == "packed" else part.alignment)) // 8
            result.fields += [Field(f.name, start + f.offset, f.size, f.count, f.is_text) for f in part.fields]
            bits = 8 * (start + part.size)
        result.size = max(result.size, rounded_up(bits, 8) // 8)
        result.alignment = 1 if member.kind == "packed" else max(result.alignment, part.alignment)
    result.size = rounded_up(result.size, result.alignment)
    return result


def constant_rows(module: Module) -> Iterator[str]:
    values = [(each.name, each.literal) for each in module.constants]
    values += [(name, str(bit)) for each in module.structures for name, bit in bit_positions(each.members)]
    for name, literal in values:
        yield f'{{"{name}", static_cast<std::int64_t>({literal}), "{module.name}"}},\n'


def field_rows(module: Module) -> Iterator[str]:
    for structure in module.structures:
        name = FORTRAN_NAMES.get(structure.words[0], structure.words[-1].upper())
        whole = layout(structure)
        for each in whole.fields:
            yield (f'{{"{module.name}", "{name}", {whole.size}, "{each.name}", {each.offset}, {each.size}, '
                   f"{each.count}, {str(each.is_text).lower()}}},\n")


def module_rows(module: Module) -> Iterator[str]:
    """Each name of a module, with each table that it brings in."""
    for name in (module.name, *module.aliases):
        for table in (module.name, *module.includes):
            yield f'{{"{name}", "{table}"}},\n'


def language_rows(modules: list[Module]) -> dict[str, str]:
    return {f"{rows.__name__}.inc": "".join(row for module in modules for row in rows(module))
            for rows in (constant_rows, field_rows, module_rows)}
