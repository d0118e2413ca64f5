"""Write the C++ that the library and the tools build from the tables."""
import json

from c_headers import member_lines
from language_rows import language_rows
from modules import TABLES, Module
from routines import Routine
from trace_names import name_set_text, read_name_sets

NOTICE = "// Generated from compat/starlet/tables."
# What compiled C, Fortran and COBOL call, beside the routines of the tables.
RUN_TIME_NAMES = ("decc$*", "vaxc$errno", "for$*", "cob$*", "vms$is_own")
# What the trace can show without a set of names.
PLAIN_MEANINGS = ("number", "length", "time", "status", "fab", "rab", "rab_get", "rab_put", "io", "SJC$_", "QUI$_",
                  "sjc_function", "qui_function")


def declaration(routine: Routine) -> str:
    parameters = ["Arguments arguments"] if routine.variadic else [
        f"{argument.type.cpp_type} {argument.name}" for argument in routine.arguments]
    return f"Status {routine.implementation}({', '.join(parameters)});"


def implementation_header(routines: list[Routine]) -> str:
    return "\n".join([
        NOTICE, "#pragma once", '#include "caller/memory/address.h"', "namespace vms::routines {",
        *map(declaration, routines), "}", ""])


def entry_points(routine: Routine) -> list[str]:
    name, function = routine.name, f"vms::routines::{routine.implementation}"
    slots = [f"a{index}" for index in range(routine.required if routine.variadic else len(routine.arguments))]
    parameters = ", ".join(f"CallerPointer {slot}" for slot in slots)
    if routine.variadic:
        body = function
        counted = [f'VMS_COUNTED_ENTRY({routine.counted_name}, "{routine.signature}", {function})']
    else:
        values = (f"static_cast<{each.type.cpp_type}>(a[{index}])" for index, each in enumerate(routine.arguments))
        body, counted = f"[]([[maybe_unused]] Arguments a) {{ return {function}({', '.join(values)}); }}", []
    given = f"std::initializer_list<std::uintptr_t>{{{', '.join(slots)}}}"
    entered = f'enter("{name}", "{routine.signature}", {given}, {body})'
    return [f"VMS_EXPORT int {name}({parameters}) {{ return {entered}; }}",
            f'VMS_EXPORT int {name.upper()}({parameters}) __attribute__((alias("{name}")));', *counted]


def entries_source(routines: list[Routine]) -> str:
    headers = sorted({f'#include "generated/routines/{each.folder}.h"' for each in routines})
    return "\n".join([
        NOTICE, '#include "entries/entry.h"', *headers, "namespace vms {", 'extern "C" {',
        *(line for each in routines for line in entry_points(each)), "}", "}", ""])


def routine_sources(routines: list[Routine]) -> dict[str, str]:
    """A header for each folder, and the entry points of each facility."""
    files = {}
    for folder in {each.folder for each in routines}:
        files[f"routines/{folder}.h"] = implementation_header([each for each in routines if each.folder == folder])
    for facility in {each.facility for each in routines}:
        files[f"entries/{facility}.cpp"] = entries_source([each for each in routines if each.facility == facility])
    return files


def export_list(routines: list[Routine]) -> str:
    names = [name for each in routines for name in (each.name, each.name.upper())]
    names += [each.counted_name for each in routines if each.variadic]
    lines = [f'    "{name}";' for name in names]
    return "\n".join(["{", "  global:", *lines, *(f"    {name};" for name in RUN_TIME_NAMES), "  local: *;", "};", ""])


def routine_rows(routines: list[Routine]) -> str:
    return "".join(
        f'{{"{each.name}", {len(each.arguments)}, {each.required}, {str(each.variadic).lower()}, '
        f"Support::{each.support}, {json.dumps(each.note)}}},\n" for each in routines)


def condition_rows(modules: list[Module]) -> str:
    return "".join(
        f'{{{each.literal}U, "{each.name}", {json.dumps(each.message)}}},\n'
        for module in modules for each in module.constants if each.is_condition)


def facility_rows(modules: list[Module]) -> str:
    return "".join(f'{{{number}, "{name}"}},\n' for module in modules for name, number in module.facilities.items())


def rms_blocks(modules: list[Module]) -> str:
    """The control blocks of RMS as the caller has them, in whichever data model includes this."""
    lines = [NOTICE, "#pragma once", "#include <rms.h>", '#include "caller/model.h"', "namespace vms::blocks {"]
    for module in modules:
        for structure in module.structures if module.initials else []:
            members = member_lines(structure.members, "    ", "CallerPointer")
            lines += [f"struct {structure.words[0]} {{", *members, "};"]
    return "\n".join([*lines, "}", ""])


def trace_names(modules: list[Module], routines: list[Routine]) -> str:
    sets = read_name_sets(TABLES, modules)
    for routine in routines:
        for each in routine.arguments:
            if each.meaning not in ("", *PLAIN_MEANINGS, *sets):
                raise SystemExit(f"{routine.name}: {each.name} has the unknown meaning {each.meaning}")
    return name_set_text(sets)


def library_sources(modules: list[Module], routines: list[Routine]) -> dict[str, str]:
    return {
        **routine_sources(routines),
        "exports.map": export_list(routines),
        "routine_rows.inc": routine_rows(routines),
        "condition_rows.inc": condition_rows(modules),
        "rms_blocks.h": rms_blocks(modules),
        "facility_rows.inc": facility_rows(modules),
        "trace_names.inc": trace_names(modules, routines),
        **language_rows(modules),
    }
