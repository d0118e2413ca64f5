"""Write the public C headers."""
from collections.abc import Iterator

from modules import NESTING, Member, Module, bit_positions
from routines import Routine

SCALARS = {
    "u8": "unsigned char", "i8": "signed char", "u16": "unsigned short", "u32": "unsigned int", "i32": "int",
    "u64": "__extension__ unsigned long long", "i64": "__extension__ long long", "char": "char", "slot": "long",
    "quadword": "vms$quadword",
}
OPENERS = {"union": "union", "group": "struct", "packed": "struct __attribute__((__packed__))"}
TITLES = {"starlet": "System services"}


def wrap(name: str, title: str, body: list[str]) -> str:
    # The guard comes before the pragma, so a "$" in it would draw a -pedantic warning.
    guard = f"__{name.upper().replace('$', '_')}_LOADED"
    return "\n".join([
        f"/* {title}. Generated from compat/starlet/tables by ./dev generate. */",
        f"#ifndef {guard}", f"#define {guard} 1", "#pragma GCC system_header", "", *body, "", "#endif", ""])


def member_lines(members: list[Member], indent: str, address_type: str = "") -> Iterator[str]:
    for member in members:
        match [member.kind, *member.words]:
            case [kind] if kind in NESTING:
                yield f"{indent}__extension__ {OPENERS[kind]} {{"
                yield from member_lines(member.members, indent + "    ", address_type)
                yield f"{indent}}};"
            case ["bits", name, width]:
                yield f"{indent}unsigned {name} : {width};"
            case ["gap", width]:
                yield f"{indent}unsigned : {width};"
            case ["address" | "slot", name, *_] if address_type:
                yield f"{indent}{address_type} {name};"
            case ["address", name, target]:
                yield f"{indent}{SCALARS.get(target, target)} *{name};"
            case [kind, name]:
                yield f"{indent}{SCALARS[kind]} {name};"
            case words:
                raise SystemExit(f"not a member: {' '.join(words)}")


def structure_lines(structure: Member) -> list[str]:
    tag, *typedef = structure.words
    body = [*member_lines(structure.members, "    "), "};"]
    if not typedef:
        lines = [f"struct {tag} {{", *body]
    elif tag.startswith("_"):
        lines = [f"struct {tag} {{", *body, f"typedef struct {tag} {typedef[0]};"]
    else:
        lines = ["#ifdef __NEW_STARLET", f"typedef struct _{tag} {typedef[0]};", f"struct _{tag} {{",
                 "#else", f"struct {tag} {{", "#endif", *body]
    return ["", *(f"#define {name} {position}" for name, position in bit_positions(structure.members)), *lines]


def uses_quadwords(members: list[Member]) -> bool:
    return any(member.kind == "quadword" or uses_quadwords(member.members) for member in members)


def module_header(module: Module) -> str:
    body = [f'#include "{name}.h"' for name in module.includes]
    for constant in module.constants:
        literal = f"({constant.literal})" if constant.literal.startswith("-") else constant.literal
        body.append(f"#define {constant.name} {literal}")
    if uses_quadwords(module.structures):
        body += ["", "__extension__ typedef long long vms$quadword __attribute__((__aligned__(4)));"]
    for structure in module.structures:
        body += structure_lines(structure)
    for initial in module.initials:
        values = ", ".join(f".{value.replace('=', ' = ')}" for value in initial.values)
        body += ["", f"__extension__ static const struct {initial.tag} {initial.name} __attribute__((__unused__)) =",
                 f"    {{{values}}};"]
    if module.extra_c:
        body += ["", module.extra_c.rstrip()]
    return wrap(module.name, module.title, body)


def result_type(routine: Routine) -> str:
    return "int" if routine.facility == "sys" else "unsigned int"


def prototypes(routine: Routine) -> Iterator[str]:
    # Parameters go unnamed, because a program may have macros with their names.
    types = [argument.type.c_type for argument in routine.arguments]
    if routine.variadic:
        yield f"{result_type(routine)} {routine.name}({', '.join([*types[:max(routine.required, 1)], '...'])});"
    else:
        yield f"{result_type(routine)} {routine.name}({', '.join(types) or 'void'});"


def call_macros(routine: Routine) -> Iterator[str]:
    name, count = routine.name, len(routine.arguments)
    if routine.variadic:
        yield f"{result_type(routine)} {routine.counted_name}(int, ...);"
        yield f"#define {name}(...) VMS$COUNTED({name}, {routine.counted_name}, __VA_ARGS__)"
    elif count:
        without_arguments = name
        if routine.required == 0:
            without_arguments = f"{name}$bare"
            yield (f"static __inline__ {result_type(routine)} {without_arguments}(void) "
                   f"{{ return {name}({', '.join(['0'] * count)}); }}")
        yield f"#define {name}(...) VMS$PADDED({name}, {without_arguments}, {count}, __VA_ARGS__)"


def routine_header(name: str, routines: list[Routine]) -> str:
    body = ['#include "vms$calls.h"', "", "VMS$BEGIN_DECLARATIONS", ""]
    body += [f"#define {routine.name.upper()} {routine.name}" for routine in routines]
    body += ["", "#ifdef __NEW_STARLET", *(line for routine in routines for line in prototypes(routine)), "#else"]
    body += [f"{result_type(routine)} {routine.name}(__unknown_params);" for routine in routines]
    body += ["#endif", "", "#ifdef VMS$CALL_MACROS", *(line for each in routines for line in call_macros(each))]
    body += ["#endif", "", "VMS$END_DECLARATIONS"]
    return wrap(name, TITLES.get(name, f"{routines[0].facility.upper()}$ routines"), body)


def calls_header(routines: list[Routine], most_arguments: int) -> str:
    widest = max(len(routine.arguments) for routine in routines)
    numbers = range(most_arguments, 0, -1)
    body = f"""struct _iosb;
#ifdef __cplusplus
#define VMS$BEGIN_DECLARATIONS extern "C" {{
#define VMS$END_DECLARATIONS }}
#define __unknown_params ...
#else
#define VMS$BEGIN_DECLARATIONS
#define VMS$END_DECLARATIONS
#define __unknown_params
#endif
typedef void (*vms$routine)(__unknown_params);

/* An OpenVMS call carries its argument count and a Linux call does not. So a call is padded with zeros
   to the routine's full length, or given its count. vmscc does that by itself; for other compilers these
   macros do. With no arguments a macro stays a plain name, which keeps "int sys$setef();" valid. */
#ifndef __VMSCC
#define VMS$CALL_MACROS 1
#ifdef __NEW_STARLET
#define VMS$ARGUMENT(value) value
#else
#define VMS$ARGUMENT(value) (long)(value)
#endif
#define VMS$FIRST(first, ...) first
#define VMS$PADDED(name, bare, count, ...) VMS$FIRST(__VA_OPT__(name,) bare,)(__VA_OPT__( \\
    VMS$TAKE_##count(VMS$ARGUMENT, __VA_ARGS__, {', '.join(['0'] * widest)})))
#define VMS$SLOT(value) (long)(value)
#define VMS$NTH({', '.join(f'a{n}' for n in numbers)}, n, ...) n
#define VMS$COUNT(...) VMS$NTH(__VA_ARGS__, {', '.join(map(str, numbers))},)
#define VMS$SLOTS_OF(count, ...) count, VMS$TAKE_##count(VMS$SLOT, __VA_ARGS__,)
#define VMS$SLOTS(count, ...) VMS$SLOTS_OF(count, __VA_ARGS__)
#define VMS$COUNTED(name, counted, ...) VMS$FIRST(__VA_OPT__(counted,) name,)(__VA_OPT__( \\
    VMS$SLOTS(VMS$COUNT(__VA_ARGS__), __VA_ARGS__)))
#define VMS$TAKE_1(f, a, ...) f(a)""".splitlines()
    body += [f"#define VMS$TAKE_{n}(f, a, ...) f(a), VMS$TAKE_{n - 1}(f, __VA_ARGS__)"
             for n in range(2, most_arguments + 1)]
    return wrap("vms$calls", "What the routine headers share", [*body, "#endif"])


def c_headers(modules: list[Module], routines: list[Routine]) -> dict[str, str]:
    files = {"vms$calls.h": calls_header(routines, most_arguments=32)}
    for module in modules:
        files[f"{module.name}.h"] = module_header(module)
        for alias in module.aliases:
            files[f"{alias}.h"] = wrap(alias, module.title, [f'#include "{module.name}.h"'])
    for name in {routine.header for routine in routines}:
        files[f"{name}.h"] = routine_header(name, [routine for routine in routines if routine.header == name])
    return files
